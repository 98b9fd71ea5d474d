import { canvasRenderer } from "../../host/canvas";
import { PIXI } from "../../host/pixi";
import { formulaMotion } from "./formula-motion";
import { quads } from "./quads";
import { particleShader } from "./shader";
import { steppedMotion } from "./stepped-batch";

/** Compiles the shaders while a scene loads, so that the first effect does not stall on them. */
export function warmUpShaders(): void {
  const renderer = canvasRenderer();
  if (!(renderer instanceof PIXI.Renderer)) return;
  for (const motion of [formulaMotion, steppedMotion])
    for (const kind of ["one", "many"] as const) renderer.shader.bind(particleShader(motion, kind), true);
  renderer.geometry.bind(quads(), particleShader(formulaMotion, "one"));
  // Beams are plain meshes.
  renderer.shader.bind(new PIXI.MeshMaterial(PIXI.Texture.EMPTY), true);
}
