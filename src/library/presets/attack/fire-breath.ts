import { attack } from "../parts/attack";
import { flames } from "../parts/fire";
import { type Figure, type Layer } from "../parts/layer";
import { embers, light, smoke, sparks, windUp } from "../parts/pieces";
import { at, atOrigin, flight, onImpact } from "../parts/preset";
import { FLAME, fumes, RED, SOOT, TEARING, threads } from "../parts/stuff";
import { COLOR, curve, ORIGIN, toward, WALLS } from "../parts/values";

const END = "reach.impact";

/** `perSpace` for each grid space up to the target or the first wall, and `least` besides. */
function byReach(perSpace: number | [number, number], least: number) {
  return { ...ORIGIN, distanceTo: END, factor: perSpace, delta: least };
}

/** As far as fumes drift, and half their width. */
const FARTHEST = { reference: "scale", factor: byReach(0.2, 0.4), delta: byReach(1.7, 0.8) };

/** Flame that slows and swells on its way, so that it fills a cone of any length. */
function jet(layer: Layer, width: number, spread: number, grow = [0.18, 1]): Layer {
  const size = (share: number) => ({ reference: "scale", factor: byReach(0.24 * width * share, 0.45 * width * share) });
  const options = {
    velocity: { speed: byReach([2.1, 2.7], 0.8), angle: [-spread, spread] },
    drag: 1.5,
    duration: 950,
    pointSourceMask: { radius: FARTHEST },
  };
  return { ...layer, ...options, width: { min: size(0.8), max: size(1.15), start: grow[0], end: grow[1] } };
}

const cone = { shape: "cone", size: 1, radius: byReach(1.12, 0.5), angle: 44 } satisfies Partial<Figure>;
const CHARRED = { ramp: [SOOT], noise: "clouds", mapping: "radial", scale: { x: 9, y: 3 }, softness: 0.9 };
const GLOWING = {
  ramp: [toward(RED, 0.7), COLOR],
  noise: "cracks",
  scale: 4,
  warp: 0.35,
  strength: 1.35,
  softness: 0.15,
  exposure: 2.6,
  erosion: curve(0.1, 0.1, 0.2, 0.7),
};
const ROARING = {
  ...FLAME,
  mapping: "radial",
  scale: { x: 12, y: 6 },
  scroll: { x: 11, y: 0 },
  exposure: 2.2,
  strength: 0.8,
  erosion: 0,
};
const spreading = curve(0, 0.8, 1, 1, 1, 1, 1, 1);

export const fireBreath = attack(
  "fire-breath",
  "#ff6a14",
  { blow: "reach", onHit: ["shiver", "flash"] },
  atOrigin(windUp(350, 0.9, threads([RED, COLOR]))),
  { reach: flight(350, { duration: 420 }, []) },
  at(
    {
      scorch: { ...cone, life: 2900, head: spreading, material: CHARRED, alpha: 0.7, fadeOut: 900, look: "ground" },
      fissures: { ...cone, life: 2700, head: spreading, material: GLOWING, fadeOut: 400, look: "ground" },
      glare: light(2.4, 1300, { flicker: 0.3, fadeOut: 400 }),
      fumes: jet(
        smoke(1, { rate: 26, life: [1300, 1800], alpha: 0.9, material: fumes(SOOT, "#57504b"), fade: { in: 0.35, out: 0.5 } }),
        1.6,
        16,
      ),
      stream: {
        ...cone,
        radius: byReach(1.1, 0.4),
        angle: 44,
        feather: 0.6,
        life: 1300,
        head: curve(0, 1, 1, 1, 1),
        headFade: 0.5,
        tail: curve(-0.1, -0.1, -0.1, -0.1, 0.9),
        tailFade: 0.1,
        material: ROARING,
        look: "glow",
      },
      jet: jet(
        flames(1, {
          rate: 50,
          life: [750, 1150],
          material: { ...FLAME, scale: 3, erosion: TEARING, exposure: { start: 2.9, end: 1.3 } },
        }),
        1.45,
        15,
      ),
      cinders: jet(sparks(1, { rate: 45, life: [600, 1000], walls: "kill" }), 0.1, 23, [1, 0.5]),
    },
    { anchor: ORIGIN, start: 350, direction: { ...ORIGIN, directionTo: END }, walls: WALLS },
  ),
  onImpact("reach", {
    light: light(4, 1300, { flicker: 0.3, fadeOut: 600 }),
    embers: embers([0.07, 0.15], { rate: 30, duration: 1300, life: [600, 1200], radius: 1, speed: [0.3, 1.5] }),
  }),
);
