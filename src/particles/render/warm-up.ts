import { canvasRenderer } from "../../host/canvas";
import { PIXI } from "../../host/pixi";
import { compileAhead } from "../../runtime/compile";
import { Making, type Work } from "../../runtime/slices";
import { MaterialCoat, type Coating } from "../../shading/coat";
import { convoyOf } from "./convoy";
import { formulaMotion } from "./formula-motion";
import { quads } from "./quads";
import { particleShader } from "./shader";
import { steppedMotion } from "./stepped-batch";

const MOTIONS = [formulaMotion, steppedMotion];

function* makeShared(): Work {
  const renderer = canvasRenderer();
  if (!(renderer instanceof PIXI.Renderer)) return;
  // Asking for its extension waits for the GPU.
  convoyOf(renderer);
  yield;
  quads();
}

/** What every generator draws with. */
const shared = new Making(makeShared());

/** Has the shaders of plain particles compiled, and their quads on the GPU. */
export function* warmUpParticles(): Work {
  yield* shared.run();
  for (const motion of MOTIONS)
    for (const kind of ["one", "many"] as const) yield compileAhead(particleShader(motion, kind).program);
  const renderer = canvasRenderer();
  if (renderer instanceof PIXI.Renderer) renderer.geometry.bind(quads(), particleShader(formulaMotion, "one"));
}

/** Starts on what a generator's first frame would otherwise have to make: its shaders, its noise and the quads. */
export function prepareToDraw(coating: Coating): Promise<unknown> | undefined {
  if (!canvasRenderer()) return;
  shared.hurry();
  const coat = MaterialCoat.of(coating);
  return Promise.all(MOTIONS.map(async (motion) => compileAhead(particleShader(motion, "one", coat).program)));
}
