import { PIXI } from "../../host/pixi";
import { prepareToDraw } from "../../particles/render/warm-up";
import { compileAhead } from "../../runtime/compile";
import type { Work } from "../../runtime/slices";
import { upload } from "../../runtime/textures";
import { SURFACE_MAINS, type SurfaceKind } from "../../shading/glsl/surfaces";
import { NOISE_KINDS } from "../../shading/material";
import { noiseTexture, tileOf } from "../../shading/noise/textures";
import { surfaceProgram } from "../../shading/programs";
import { reactionFilter } from "../reactions/filter";
import { falloff, POOL_LAYERS } from "./pool";

/** Makes the noises and the shaders that most effects share. A pattern's shader is compiled when an effect with it is set up. */
export function* warmUpParts(): Work {
  for (const name of ["basis", ...NOISE_KINDS] as const) {
    yield* tileOf(name).run();
    yield* upload(noiseTexture(name));
  }
  for (const { cover } of Object.values(POOL_LAYERS)) yield* upload(falloff(cover).baseTexture);
  yield prepareToDraw({ altitude: { min: 0, max: 0 }, stretch: 0 });
  for (const kind of Object.keys(SURFACE_MAINS)) yield compileAhead(surfaceProgram(kind as SurfaceKind));
  yield compileAhead(new PIXI.MeshMaterial(PIXI.Texture.EMPTY).program);
  yield compileAhead(reactionFilter().program);
}
