import { canLoadAssets, loadAsset } from "../../host/textures";
import type { Notes } from "./notes";

/** An address, a built-in texture or a picture that the config holds itself. */
const ABSOLUTE = /^([a-z][\w+.-]*:|\/\/)/i;

/**
 * The textures of another tool's config that are worth keeping. It names them as its own game does: by a path on its
 * own site, or by a frame of an atlas that the game has loaded, which looks just like a file's name.
 */
export async function usableTextures(names: string[], notes: Notes): Promise<string[]> {
  const lost = new Set<string>();
  const local = [...new Set(names)].filter((name) => !ABSOLUTE.test(name));
  const found = await Promise.all(local.map((name) => loadAsset(name.split("#")[0])));
  for (const name of local.filter((_, index) => !found[index])) {
    if (!/[/#]/.test(name)) {
      notes.warn("FrameName", name);
      lost.add(name);
    } else if (canLoadAssets()) notes.warn("NotFound", name);
  }
  return names.filter((name) => !lost.has(name));
}
