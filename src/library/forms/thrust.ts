import { ORIGIN, TARGET } from "../presets/parts/values";
import { form } from "./form";
import { byCase, DISTANCE, fitted, HEADING, keys, swelling, times, WALLS } from "./parts/amounts";
import { ATTACK, contact, IMPACT, onlyOn, OUTCOME, UNBLOCKED } from "./parts/blow";
import { from, gleamOf, shape, spray, sprays, withinWalls } from "./parts/layers";
import { stroke } from "./parts/swing";
import { byWeapon, FORGED, HELD_PICTURE } from "./parts/weapon";

const zoom = fitted(ORIGIN);
const line = {
  shape: "line",
  position: ORIGIN,
  target: TARGET,
  length: { ...DISTANCE, delta: 2.1 },
  rotation: byCase(OUTCOME, { miss: 16, otherwise: 0 }),
  taper: { head: 0.35, tail: 0.65 },
  walls: WALLS,
};

/** The weapon's speed: it draws back, darts through the target, and is pulled out. */
const JAB = {
  min: { ...DISTANCE, factor: 0.4, delta: 0.6, clamp: [1, 2] },
  ...keys(0, -2, 0.13, -1, 0.15, 9, 0.32, 8, 0.34, 0, 0.6, 0, 1, -3),
};

/** A lance of light through the target, and rings of air that it punches open. */
export const thrust = form("weapon", { ...ATTACK, weapon: "spear" }, (element) => {
  const ring = (index: number) =>
    shape(element, index * 45, {
      shape: "ring",
      position: IMPACT,
      rotation: { ...HEADING, delta: 90 },
      offset: { y: 0.4 - 0.42 * index },
      radius: swelling(times(zoom, 0.85 - 0.2 * index), 0.2),
      width: 0.13,
      feather: 0.03,
      squash: 0.34,
      material: gleamOf(element, { noise: "streaks", mapping: "around", strength: 0.7, erosion: keys(0, -0.1, 0.3, 0, 1, 1) }),
      duration: 450,
      walls: true,
    });
  return {
    ...contact(element, 180, 0.7, { "first ring": ring(0), "second ring": ring(1), "third ring": ring(2) }),
    ...stroke(element, "lunge", 100, times(zoom, 0.95), { ...line, head: keys(0, 0.35, 0.12, 0.7, 0.3, 1, 1, 1), fadeIn: 40 }),
    ...from(
      0,
      {
        weapon: spray(element, { textures: HELD_PICTURE, material: FORGED, size: [1, 1], lifetime: [600, 600] }, 0, {
          anchor: ORIGIN,
          aimAt: TARGET,
          direction: line.rotation,
          zoom: { ...DISTANCE, delta: 0.9, clamp: [1.5, 4] },
          velocity: { speed: JAB, angle: 0 },
          rotation: { spread: 0 },
          sortLayer: 810,
          aboveLighting: true,
          fade: { in: 0.08, out: 0.3 },
        }),
      },
      { skip: byWeapon((_name, isHeld) => !isHeld || onlyOn(UNBLOCKED).skip) },
    ),
    ...sprays(
      element,
      "rush",
      90,
      {
        anchor: ORIGIN,
        aimAt: TARGET,
        area: { radius: 0.35 },
        angle: [-5, 5],
        drag: 4,
        duration: 160,
        ...withinWalls({ ...DISTANCE, delta: 3 }),
      },
      {
        chunk: { rate: 35, speed: { ...DISTANCE, factor: 4, delta: 5 }, zoom: 0.7, life: 0.6 },
        mote: { rate: 70, speed: { ...DISTANCE, factor: 4, delta: 7 }, life: 0.7 },
      },
    ),
  };
});
