import { ORIGIN, TARGET } from "../presets/parts/values";
import { form } from "./form";
import { DISTANCE, fitted, times, WALLS } from "./parts/amounts";
import { ATTACK, contact, onlyOn } from "./parts/blow";
import { from, sprays, withinWalls } from "./parts/layers";
import { stroke, SWEEP } from "./parts/swing";
import { swung } from "./parts/weapon";

const zoom = fitted(ORIGIN);
const radius = { ...DISTANCE, delta: 0.65 };
/** A long reach sweeps a narrower arc. */
const angle = { ...DISTANCE, factor: -45, delta: 215, clamp: [40, 170] };
const arc = {
  shape: "arc",
  position: ORIGIN,
  target: TARGET,
  radius,
  angle,
  taper: { head: 0.04, tail: 0.96 },
  walls: WALLS,
  sortLayer: 802,
};

/** A crescent around the attacker that cuts through the target. A critical hit cuts back again. */
export const slash = form("weapon", { ...ATTACK, weapon: "sword" }, (element) => ({
  ...contact(element, 190, 0.68),
  ...stroke(element, "swing", 40, times(zoom, 0.9), arc),
  weapon: swung(element, 40, { ...arc, ...SWEEP }),
  ...from(200, stroke(element, "return", 0, times(zoom, 0.7), { ...arc, rotation: -12, squash: -0.75 }), onlyOn(["critical"])),
  ...sprays(
    element,
    "shed",
    150,
    {
      anchor: ORIGIN,
      aimAt: TARGET,
      area: { innerRadius: DISTANCE, outerRadius: radius, minAngle: -30, maxAngle: 60 },
      radial: true,
      angle: [45, 85],
      drag: 4,
      duration: 140,
      ...withinWalls({ ...DISTANCE, delta: 2.5 }),
    },
    { chunk: { rate: 45, speed: 4, zoom: times(zoom, 0.55), life: 0.7 }, mote: { rate: 90, speed: 5, life: 0.8 } },
  ),
}));
