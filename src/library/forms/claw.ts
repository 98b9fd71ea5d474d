import { blood } from "../elements/blood";
import { LUMINOUS } from "../elements/element";
import { TARGET } from "../presets/parts/values";
import { form, type Form } from "./form";
import { fitted, HEADING, keys, times } from "./parts/amounts";
import { ATTACK, contact, onlyOn, UNBLOCKED } from "./parts/blow";
import { bodyOf, from, shape, type Layers } from "./parts/layers";

const zoom = fitted();

/** Three gashes that rake across the target, one a little after the other. Each is a dark wound with a hot edge. */
export const claw: Form = {
  ...form("weapon", ATTACK, (element) => {
    const gash = (name: string, index: number): Layers => {
      const cut = (radius: number, width: number, material: object, sortLayer: number) =>
        shape(element, 80 + 18 * index, {
          head: keys(0, 0.25, 0.08, 0.5, 0.2, 0.9, 0.4, 1, 1, 1),
          fadeIn: 50,
          shape: "arc",
          position: TARGET,
          rotation: { ...HEADING, delta: 32 },
          offset: { x: times(zoom, -2.3 + 0.42 * index) },
          radius,
          width,
          angle: index === 1 ? 92 : 76,
          scale: zoom,
          taper: { head: 0.45, tail: 0.55 },
          tail: keys(0, 0, 1, 0.12),
          material,
          duration: 800,
          fadeOut: 150,
          sortLayer,
          aboveLighting: true,
          walls: true,
        });
      const torn = {
        noise: "streaks",
        scale: { x: 5, y: 1.2 },
        strength: 0.45,
        warp: 0.3,
        erosion: keys(0, -0.1, 0.55, 0, 1, 0.8),
      };
      return {
        [name]: cut(
          1.97 + 0.22 * element.bulk,
          0.5 * element.bulk,
          bodyOf(element, 2, { erosion: keys(0, -0.15, 0.5, 0, 1, 0.8) }),
          802,
        ),
        [`${name} wound`]: cut(2.09, 0.3, { ...torn, ramp: element.ramp.slice(0, 2), strength: 0.6 }, 801),
        [`${name} edge`]: cut(2.05, 0.17, { ...LUMINOUS, ...torn, exposure: keys(0, 4.5, 0.4, 3.4, 1, 1.5) }, 806),
      };
    };
    const gashes = { ...gash("first", 0), ...gash("second", 1), ...gash("third", 2) };
    return { ...contact(element, 210, 0.6), ...from(0, gashes, onlyOn(UNBLOCKED)) };
  }),
  bare: blood,
};
