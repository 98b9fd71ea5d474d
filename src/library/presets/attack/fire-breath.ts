import { type Layer } from "../parts/layer";
import { blaze, embers, flames, glow, scorch, smoke, sparks, windUp } from "../parts/pieces";
import { at, atOrigin, flight, onImpact, preset } from "../parts/preset";
import { ORIGIN } from "../parts/values";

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
    stretch: 0.04,
    spin: undefined,
    pointSourceMask: !layer.walls && { radius: FARTHEST },
  };
  return { ...layer, ...options, width: { min: size(0.8), max: size(1.15), start: grow[0], end: grow[1] } };
}

export const fireBreath = preset(
  "fire-breath",
  { color: "#ff6a14" },
  atOrigin(windUp(350, 0.8)),
  { reach: flight(350, { duration: 420 }, []) },
  at(
    {
      fumes: jet(smoke(1, { rate: 10, life: [1000, 1400], alpha: 0.6, fade: { in: 0.5, out: 0.5 } }), 1, 15),
      jet: jet(flames(1, { rate: 75, life: [660, 860], fade: { in: 30, out: 0.3 } }), 1.2, 14),
      core: jet(blaze(1, { rate: 55, life: [500, 760] }), 0.9, 11),
      cinders: jet(sparks(1, { rate: 45, life: [600, 1000], walls: "kill" }), 0.1, 23, [1, 0.5]),
    },
    { anchor: ORIGIN, start: 350, direction: { ...ORIGIN, directionTo: END } },
  ),
  onImpact("reach", {
    scorch: scorch(2.4, { life: 2400, fade: { in: 600, out: 0.5 } }),
    glow: glow(4, { life: 1300, alpha: 0.4, fade: 0.4 }),
    embers: embers([0.07, 0.15], { rate: 30, duration: 1300, life: [600, 1200], radius: 0.8, speed: [0.3, 1.5] }),
  }),
);
