import { ORIGIN, shade } from "../presets/parts/values";
import { form } from "./form";
import { fitted, HEADING, SCALE, times } from "./parts/amounts";
import { ATTACK, blow, landing } from "./parts/blow";
import { wake } from "./parts/missile";
import { stroke } from "./parts/swing";

const whirl = { function: "spin", params: { speed: 1500 } };

/** A blade that tumbles end over end. */
export const thrown = form("weapon", ATTACK, (element) => ({
  blow: blow(
    120,
    { ...wake(element, 0.6), texture: "vfx:whirl", size: times(SCALE, 1.55), tint: shade(0.75), speed: 11, animations: whirl },
    { pathType: { type: "arc", params: { peakHeight: 0.07 } } },
  ),
  ...stroke(element, "toss", 0, 0.4, {
    shape: "arc",
    position: ORIGIN,
    rotation: { ...HEADING, delta: -50 },
    radius: times(fitted(ORIGIN), 0.9),
    angle: 130,
    taper: { head: 0.2, tail: 0.8 },
    duration: 380,
  }),
  ...landing(element, 0.8),
}));
