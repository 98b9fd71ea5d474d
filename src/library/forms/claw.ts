import { blood } from "../elements/blood";
import { TARGET } from "../presets/parts/values";
import { form, type Form } from "./form";
import { fitted, HEADING, keys, times } from "./parts/amounts";
import { ATTACK, contact, onlyOn, UNBLOCKED } from "./parts/blow";
import { bodyOf, from, gleamOf, shape, type Layers } from "./parts/layers";

const zoom = fitted();
const erosion = keys(0, -0.1, 0.55, 0, 1, 0.7);

/** Three gashes that rake across the target in the blur of a paw, one a little after the other. */
export const claw: Form = {
  ...form("weapon", ATTACK, (element) => {
    const cut = (index: number, middle: number, width: number, options: object) =>
      shape(element, 60 + 18 * index, {
        head: keys(0, 0.25, 0.08, 0.5, 0.2, 0.9, 0.4, 1, 1, 1),
        fadeIn: 50,
        shape: "arc",
        position: TARGET,
        rotation: { ...HEADING, delta: 32 },
        offset: { x: times(zoom, -2.95 + 0.48 * index) },
        radius: middle + width / 2,
        width,
        angle: [66, 84, 72][index],
        scale: zoom,
        taper: { head: 0.35, tail: 0.65 },
        tail: keys(0, 0, 1, 0.15),
        duration: 850,
        fadeOut: 250,
        aboveLighting: true,
        walls: true,
        ...options,
      });
    const wound = { ramp: element.ramp, pattern: "gash", strength: 0, erosion, exposure: keys(0, 1.3, 0.35, 1.1, 1, 0.6) };
    const gash = (name: string, index: number): Layers => ({
      [name]: cut(index, 2.5, 0.72 * element.bulk, { material: bodyOf(element, 2, { erosion }), sortLayer: 801 }),
      [`${name} wound`]: cut(index, 2.52, 0.36, { material: wound, sortLayer: 806 }),
    });
    const blur = gleamOf(element, { noise: "streaks", scale: { x: 16, y: 2.4 }, strength: 0.9, softness: 1.2, erosion });
    const paw = cut(1, 2.5, 2, {
      material: blur,
      taper: { head: 0.15, tail: 0.2 },
      tailFade: 0.5,
      alpha: keys(0, 0.9, 0.3, 0.8, 0.6, 0),
    });
    const gashes = { paw, ...gash("first", 0), ...gash("second", 1), ...gash("third", 2) };
    return { ...contact(element, 210, 0.6), ...from(0, gashes, onlyOn(UNBLOCKED)) };
  }),
  bare: blood,
};
