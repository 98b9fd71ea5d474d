import { COLOR, shade, TARGET, toward } from "../presets/parts/values";
import { form, type Form } from "./form";
import { fitted, keys, times } from "./parts/amounts";
import { ATTACK, contact, onlyOn } from "./parts/blow";
import { from, shape, spray, swirlOf } from "./parts/layers";

import { blood } from "../elements/blood";

const zoom = fitted();
/** The jaws draw apart, snap shut at a third of their life, and hold. */
const SNAP = keys(0, -1.6, 0.2, -0.2, 0.22, 7.6, 0.33, 7.6, 0.34, -0.6, 0.5, 0);

/** Two rows of fangs that close on the target, or on the air where it stood. */
export const bite: Form = {
  ...form("weapon", ATTACK, (element) => {
    const jaw = (side: number, start: number, size: number, look: object) => {
      const piece = { textures: "vfx:fangs", size: [size, size] as [number, number], lifetime: [720, 720] as [number, number] };
      const closing = { speed: { min: zoom, ...SNAP }, angle: -90 * side };
      const layer = spray(element, piece, start, {
        anchor: TARGET,
        area: { x: 0, y: times(zoom, 0.8 * side) },
        zoom,
        velocity: closing,
        rotation: { spread: 0, initial: side > 0 ? Math.PI : 0 },
        fade: { in: 0.12, out: 0.35 },
        ...look,
      });
      return layer;
    };
    const maw = shape(element, 0, {
      position: TARGET,
      radius: times(zoom, 1.3),
      fill: 0.3,
      material: swirlOf(element, -2, { erosion: keys(0, 0.9, 0.25, 0.3, 0.5, 0.3, 1, 1) }),
      duration: 600,
      walls: true,
    });
    const ivory = { material: { ramp: [shade(-0.85), COLOR, toward("#e8dcc0", 0.85), "#ffffff"], strength: 0, softness: 0.6 } };
    const { blow: way, ...bitten } = contact(element, 230, 0.7);
    const jaws = { maw, "lower jaw": jaw(1, 0, 1.65, ivory), "upper jaw": jaw(-1, 0, 1.8, ivory) };
    return { blow: way, ...bitten, ...from(0, jaws, onlyOn(["hit", "critical", "miss", "unknown"])) };
  }),
  bare: blood,
};
