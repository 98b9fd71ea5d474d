import type { Shader } from "pixi.js";
import { canvasRenderer } from "../host/canvas";
import { PIXI } from "../host/pixi";
import type { Work } from "./slices";

/** Has a shader ready for its first draw. */
export function* compile(shader: Shader): Work {
  const renderer = canvasRenderer();
  if (renderer instanceof PIXI.Renderer) renderer.shader.bind(shader, true);
  yield;
}
