import { blood } from "../elements/blood";
import { LUMINOUS } from "../elements/element";
import { COLOR, shade, TARGET, toward } from "../presets/parts/values";
import { form, type Form } from "./form";
import { fitted, keys, times } from "./parts/amounts";
import { ATTACK, contact, onlyOn, UNBLOCKED } from "./parts/blow";
import { bodyOf, from, shape, spray } from "./parts/layers";

const zoom = fitted();
/** The jaws draw apart, snap shut at a third of their life, and hold. */
const SNAP = keys(0, -1.6, 0.2, -0.2, 0.22, 8.8, 0.33, 8.8, 0.34, -0.6, 0.5, 0);
const IVORY = {
  ramp: [shade(-0.85), shade(-0.1), toward("#d8c8a8", 0.85), toward("#fff8e8", 0.95), "#ffffff"],
  noise: "clouds",
  strength: 0.1,
  softness: 0.6,
  erosion: keys(0, 0, 0.65, 0, 1, 0.9),
};

/** Two rows of fangs that close on the target, or on the air where it stood. */
export const bite: Form = {
  ...form("weapon", ATTACK, (element) => {
    const fangs = (side: number, start: number, look: object) =>
      spray(element, { textures: "vfx:fangs", size: [1, 1], lifetime: [720, 720], material: IVORY, ...look }, start, {
        anchor: TARGET,
        area: { x: 0, y: times(zoom, 0.85 * side) },
        zoom: times(zoom, 1.9 - 0.12 * side),
        velocity: { speed: { min: zoom, ...SNAP }, angle: -90 * side },
        rotation: { spread: 0, initial: side > 0 ? Math.PI : 0 },
        fade: { in: 0.04, out: 0.2 },
        sortLayer: start ? 805 : 810,
        aboveLighting: true,
      });
    const echo = {
      material: { ...LUMINOUS, ramp: [shade(-0.4), COLOR], exposure: 1.5 },
      alpha: keys(0, 0, 0.15, 0, 0.25, 0.5, 0.4, 0),
    };
    const muzzle = (side: number) =>
      shape(element, 0, {
        shape: "arc",
        position: TARGET,
        rotation: 90 * side,
        radius: 1.6,
        width: 0.8,
        angle: 135,
        taper: { head: 0.5, tail: 0.5 },
        scale: { min: zoom, ...keys(0, 1, 0.2, 1.06, 0.34, 0.6, 1, 0.72) },
        material: bodyOf(element, 1, { erosion: keys(0, 0.3, 0.15, -0.1, 0.5, 0, 1, 0.9) }),
        duration: 720,
        walls: true,
      });
    const jaws = {
      chin: muzzle(1),
      snout: muzzle(-1),
      "lower echo": fangs(1, 35, echo),
      "upper echo": fangs(-1, 35, echo),
      "lower jaw": fangs(1, 0, {}),
      "upper jaw": fangs(-1, 0, {}),
    };
    return { ...contact(element, 230, 0.7), ...from(0, jaws, onlyOn(UNBLOCKED)) };
  }),
  bare: blood,
};
