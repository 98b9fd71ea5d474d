import { form } from "./form";
import { SCALE, times } from "./parts/amounts";
import { ATTACK, blow, landing } from "./parts/blow";
import { windUp } from "./parts/casting";
import { wake } from "./parts/missile";

/** A missile of the element, which bursts where it lands. */
export const bolt = form("once", ATTACK, (element) => {
  const { head, speed, path } = element;
  return {
    ...windUp(element, 300),
    blow: blow(
      280,
      {
        ...wake(element, 1.1),
        ...head,
        ...(head.material ? { material: { ramp: element.ramp, ...head.material } } : {}),
        size: times(SCALE, head.size),
        speed,
      },
      { pathType: path },
    ),
    ...landing(element, 1),
  };
});
