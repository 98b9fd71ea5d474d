import { earth } from "../elements/earth";
import { DUST } from "../elements/element";
import { ORIGIN, TARGET } from "../presets/parts/values";
import { form } from "./form";
import { DISTANCE, fitted, keys, swelling, times, WALLS } from "./parts/amounts";
import { ATTACK, contact, force, IMPACT } from "./parts/blow";
import { ON_GROUND, shape, spray, swirlOf, tremor, withinWalls } from "./parts/layers";
import { stroke } from "./parts/swing";
import { swung } from "./parts/weapon";

const zoom = force(1);
const swing = {
  shape: "arc",
  position: ORIGIN,
  target: TARGET,
  radius: { ...DISTANCE, delta: 0.35 },
  angle: { ...DISTANCE, factor: -30, delta: 155, clamp: [30, 125] },
  rotation: { ...DISTANCE, factor: 15, delta: -65, clamp: [-50, -5] },
  head: keys(0, 0, 0.2, 0.25, 0.38, 0.94, 0.46, 0.94, 0.7, 0.84, 1, 0.8),
  tail: keys(0, 0, 0.38, 0.05, 1, 0.9),
  taper: { head: 0.08, tail: 0.92 },
  duration: 520,
  walls: WALLS,
};

/** A heavy swing that stops dead on the target, and cracks the ground beneath it. */
export const smash = form("weapon", { ...ATTACK, weapon: "hammer" }, (element) => ({
  ...stroke(element, "swing", 20, times(fitted(ORIGIN), 0.9), swing),
  ...contact(element, 210, 0.7, {
    crater: spray(element, { textures: "vfx:crack", size: [2.9, 2.9], lifetime: [1600, 1600] }, 0, {
      anchor: IMPACT,
      zoom,
      tint: "#17110d",
      alpha: 0.85,
      fade: { out: 0.5 },
      ...withinWalls(times(zoom, 1.5)),
      ...ON_GROUND,
    }),
    shock: shape(element, 0, {
      shape: "ring",
      position: IMPACT,
      radius: swelling(times(zoom, 1.8), 0.2),
      width: 0.75,
      feather: 0.3,
      innerFeather: 0.45,
      material: { ...swirlOf(element, 2, { erosion: keys(0, -0.1, 0.3, 0.1, 1, 0.85) }), ...element.splash },
      duration: 560,
      fadeOut: 260,
      ...ON_GROUND,
      walls: true,
    }),
    dust: spray(element, DUST, 0, {
      anchor: IMPACT,
      count: 14,
      alpha: 0.4,
      even: true,
      zoom: times(zoom, 0.9),
      speed: times(zoom, 6),
      slowest: 0.8,
      drag: 5,
      ...withinWalls(times(zoom, 2.2)),
      ...ON_GROUND,
    }),
    rubble: spray(element, earth.chunk ?? null, 0, {
      anchor: IMPACT,
      count: 8,
      zoom: times(zoom, 0.55),
      speed: times(zoom, 8),
      slowest: 0.45,
      drag: 5,
      material: { ...(earth.chunk?.material as object), ramp: ["#100d0a", "#6e6359", "#d0c6b4"] },
      aboveLighting: false,
      ...withinWalls(times(zoom, 2.2)),
    }),
    // The ring and the crater take their place.
    spurt: undefined,
    mark: undefined,
    thud: tremor(element, 0, 4),
  }),
  weapon: swung(element, 20, swing),
}));
