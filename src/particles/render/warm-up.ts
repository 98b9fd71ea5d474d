import { canvasRenderer } from "../../host/canvas";
import { PIXI } from "../../host/pixi";
import { particleShader } from "./shader";

/** Compiles the shaders while a scene loads, so that the first effect does not stall on them. */
export function warmUpShaders(): void {
  const renderer = canvasRenderer();
  if (!(renderer instanceof PIXI.Renderer)) return;
  for (const kind of ["one", "many"] as const) renderer.shader.bind(particleShader(kind), true);
  // Beams are plain meshes.
  renderer.shader.bind(new PIXI.MeshMaterial(PIXI.Texture.EMPTY), true);
}
