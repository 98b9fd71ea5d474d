import { blood } from "../elements/blood";
import { TARGET } from "../presets/parts/values";
import { form, type Form } from "./form";
import { fitted, HEADING, keys, times } from "./parts/amounts";
import { ATTACK, contact, onlyOn, UNBLOCKED } from "./parts/blow";
import { from, gleamOf, shape, trailOf, type Layers } from "./parts/layers";

const zoom = fitted();

/** Three thin gashes that rake across the target, one a little after the other, and close again. */
export const claw: Form = {
  ...form("weapon", ATTACK, (element) => {
    const cut = (index: number, width: number, options: object) =>
      shape(element, 60 + 18 * index, {
        head: keys(0, 0.3, 0.08, 0.58, 0.2, 0.92, 0.4, 1, 1, 1),
        fadeIn: 30,
        shape: "arc",
        position: TARGET,
        rotation: { ...HEADING, delta: 24 },
        offset: { x: times(zoom, -2.68 + 0.38 * index) },
        radius: 2.5 + width / 2,
        width,
        angle: [62, 80, 70][index],
        scale: zoom,
        taper: { head: 0.3, tail: 0.7 },
        tail: keys(0, 0, 0.4, 0.03, 1, 0.45),
        duration: 760,
        fadeOut: 200,
        aboveLighting: true,
        walls: true,
        ...options,
      });
    const wound = { ramp: element.ramp, pattern: "gash", strength: 0, glow: 0.15, exposure: element.bulk < 1 ? 0.8 : 1 };
    const fringe = trailOf(element, 2, { erosion: keys(0, 0, 0.45, 0.08, 1, 0.8) });
    const gash = (name: string, index: number): Layers => ({
      [name]: element.light
        ? cut(index, 0.44, { material: fringe, feather: 0.22, innerFeather: 0.22, sortLayer: 801 })
        : undefined,
      [`${name} wound`]: cut(index, 0.19, { material: wound, sortLayer: 806 }),
    });
    const blur = gleamOf(element, { noise: "streaks", scale: { x: 16, y: 2.4 }, strength: 0.95, softness: 1.2 });
    const paw = cut(1, 1.35, {
      material: blur,
      taper: { head: 0.2, tail: 0.3 },
      headFade: 0.2,
      tailFade: 0.3,
      feather: 0.35,
      innerFeather: 0.4,
      alpha: keys(0, 0.6, 0.3, 0.5, 0.65, 0),
    });
    const gashes = { paw, ...gash("first", 0), ...gash("second", 1), ...gash("third", 2) };
    return { ...contact(element, 210, 0.6), ...from(0, gashes, onlyOn(UNBLOCKED)) };
  }),
  bare: blood,
};
