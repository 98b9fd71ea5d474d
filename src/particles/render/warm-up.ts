import { canvasRenderer } from "../../host/canvas";
import { PIXI } from "../../host/pixi";
import { compileAhead } from "../../runtime/compile";
import type { Work } from "../../runtime/slices";
import { MaterialCoat, type Coating } from "../../shading/coat";
import { convoyOf } from "./convoy";
import { formulaMotion } from "./formula-motion";
import { quads } from "./quads";
import { particleShader } from "./shader";
import { steppedMotion } from "./stepped-batch";

const MOTIONS = [formulaMotion, steppedMotion];

/** Has the shaders of plain particles compiled, and their quads on the GPU. */
export function* warmUpParticles(): Work {
  for (const motion of MOTIONS)
    for (const kind of ["one", "many"] as const) yield compileAhead(particleShader(motion, kind).program);
  const geometry = quads();
  yield;
  const renderer = canvasRenderer();
  if (!(renderer instanceof PIXI.Renderer)) return;
  renderer.geometry.bind(geometry, particleShader(formulaMotion, "one"));
  // Asking for its extension waits for the GPU.
  convoyOf(renderer);
}

/** Starts to compile what particles with a material are drawn by. */
export function compileCoat(coating: Coating): Promise<unknown> | undefined {
  const coat = canvasRenderer() && MaterialCoat.of(coating);
  return coat && Promise.all(MOTIONS.map(async (motion) => compileAhead(particleShader(motion, "one", coat).program)));
}
