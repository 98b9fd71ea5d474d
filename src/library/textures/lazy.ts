import { onHook } from "../../host/module";
import { Lazy } from "../../runtime/lazy";
import { inSlices, warmUp } from "../../runtime/slices";
import { provideBuiltInTextures, upload } from "../../runtime/textures";

export function initBuiltInTextures(): void {
  const textures = Lazy.toPlay(async () => {
    const module = await import("./index");
    await inSlices(module.atlas.run());
    return module;
  });
  provideBuiltInTextures(textures);
  // While Foundry waits for the scene's files. A failure is left to the first effect to report.
  onHook("canvasInit", () => void textures.load().catch(() => undefined));
  warmUp(() => upload(textures.now.baseTexture()));
}
