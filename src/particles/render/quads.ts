import type { Geometry } from "pixi.js";
import { PIXI } from "../../host/pixi";

/** Their vertices fit 16-bit indices, of which the last is reserved. */
export const QUADS_PER_DRAW = 16_383;
/** All four corners come first, so that WebGL in software shades a quad in one go. */
const INDICES = [0, 1, 2, 3, 0, 2];
export const INDICES_PER_QUAD = INDICES.length;

let geometry: Geometry | undefined;

/** The quads that all generators draw. A vertex holds only its own number, by which the shader finds its particle. */
export function quads(): Geometry {
  if (geometry) return geometry;
  const numbers = new Float32Array(4 * QUADS_PER_DRAW);
  const indices = new Uint16Array(INDICES_PER_QUAD * QUADS_PER_DRAW);
  for (let at = 0; at < numbers.length; at++) numbers[at] = at;
  for (let at = 0; at < indices.length; at++) indices[at] = 4 * ((at / INDICES_PER_QUAD) | 0) + INDICES[at % INDICES_PER_QUAD];
  // The types of PIXI 7 are older than those of typed arrays.
  return (geometry = new PIXI.Geometry()
    .addAttribute("aVertex", new PIXI.Buffer(numbers as never), 1)
    .addIndex(new PIXI.Buffer(indices as never, true, true)));
}
