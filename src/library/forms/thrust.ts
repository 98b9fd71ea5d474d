import { ORIGIN, TARGET } from "../presets/parts/values";
import { form } from "./form";
import { byCase, DISTANCE, fitted, HEADING, keys, swelling, times, WALLS } from "./parts/amounts";
import { ATTACK, contact, IMPACT, onlyOn, OUTCOME, UNBLOCKED } from "./parts/blow";
import { from, gleamOf, heart, shape, spray, sprays, withinWalls } from "./parts/layers";
import { stroke } from "./parts/swing";
import { byWeapon, forged, HELD_PICTURE } from "./parts/weapon";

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

/** A lance of light through the target, and the waves of air that it drives before it. */
export const thrust = form("weapon", { ...ATTACK, weapon: "spear" }, (element) => {
  const bow = (index: number) =>
    shape(element, index * 50, {
      shape: "arc",
      position: IMPACT,
      rotation: HEADING,
      offset: { x: 0.75 * index - 1.1 },
      radius: swelling(times(zoom, 2.1 - 0.2 * index), 0.65),
      angle: 170,
      width: 0.6,
      feather: 0.05,
      innerFeather: 0.55,
      squash: 0.5 - 0.16 * index,
      taper: { head: 0.5, tail: 0.5 },
      material: gleamOf(element, { noise: "streaks", strength: 0.5, softness: 1, erosion: keys(0, -0.1, 0.3, 0, 1, 0.9) }),
      duration: 420,
      walls: true,
    });
  return {
    ...contact(element, 180, 0.68, { "first wave": bow(0), "second wave": bow(1) }),
    kindle: heart(element, 0, {
      anchor: ORIGIN,
      aimAt: TARGET,
      area: { x: times(zoom, 0.6), y: 0 },
      zoom,
      life: 0.5,
      ...withinWalls(times(zoom, 1.5)),
    }),
    ...stroke(element, "lunge", 100, times(zoom, 0.62), { ...line, head: keys(0, 0.35, 0.12, 0.7, 0.3, 1, 1, 1), fadeIn: 40 }),
    ...from(
      0,
      {
        weapon: spray(element, { textures: HELD_PICTURE, material: forged(element), size: [1, 1], lifetime: [600, 600] }, 0, {
          anchor: ORIGIN,
          aimAt: TARGET,
          direction: line.rotation,
          zoom: { ...DISTANCE, delta: 1.1, clamp: [1.5, 4] },
          velocity: { speed: JAB, angle: 0 },
          rotation: { spread: 0 },
          sortLayer: 810,
          aboveLighting: true,
          fade: { in: 0.08, out: 0.45 },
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
        mote: { rate: 70, speed: { ...DISTANCE, factor: 4, delta: 7 }, life: 0.7 },
      },
    ),
  };
});
