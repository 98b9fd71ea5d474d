import { blood } from "../elements/blood";
import type { Piece } from "../elements/element";
import { shade, TARGET, toward } from "../presets/parts/values";
import { form, type Form } from "./form";
import { fitted, keys, times } from "./parts/amounts";
import { ATTACK, contact, onlyOn, UNBLOCKED } from "./parts/blow";
import { from, shape, spray, trailOf } from "./parts/layers";

const zoom = times(fitted(), 0.7);
const FANGS = {
  textures: "vfx:orb",
  size: [4, 4],
  lifetime: [720, 720],
  rotation: { spread: 0 },
  material: {
    ramp: [shade(-0.9), shade(-0.3), toward("#b8a488", 0.6), toward("#f0e6d0", 0.92), "#ffffff"],
    pattern: "jaws",
    strength: 0,
    erosion: keys(0, 0, 0.58, 0, 1, 0.95),
  },
  fade: { in: 0.06, out: 0.2 },
} satisfies Piece;

/** Two rows of fangs that close on the target, or on the air where it stood. */
export const bite: Form = {
  ...form("weapon", ATTACK, (element) => {
    const muzzle = (side: number) =>
      shape(element, 0, {
        shape: "arc",
        position: TARGET,
        rotation: 90 * side,
        radius: 1.75,
        width: 0.9,
        angle: 135,
        taper: { head: 0.5, tail: 0.5 },
        scale: { min: zoom, ...keys(0, 1, 0.2, 1.06, 0.34, 0.72, 1, 0.85) },
        material: trailOf(element, 1, { erosion: keys(0, 0.3, 0.15, -0.1, 0.5, 0, 1, 0.9) }),
        duration: 720,
        walls: true,
      });
    const jaws = {
      chin: muzzle(1),
      snout: muzzle(-1),
      fangs: spray(element, FANGS, 0, { anchor: TARGET, zoom, sortLayer: 810, aboveLighting: true }),
    };
    return { ...contact(element, 230, 0.72), ...from(0, jaws, onlyOn(UNBLOCKED)) };
  }),
  bare: blood,
};
