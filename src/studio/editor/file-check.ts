import type { EffectFile } from "../../effects";
import { isAudioLocked, loadSound } from "../../host/audio";
import { canDraw } from "../../host/canvas";
import { isAssetName, isKey, isVideoPath } from "../../runtime/asset-names";
import { filesOf, preloadVideo } from "../../runtime/assets";
import { loadFrames, softDot } from "../../runtime/textures";
import type { Problem } from "../../schema/error";
import { redraw } from "../act";
import { t } from "../words";

/** The field of an unknown key says so itself. */
async function loads({ src, kind }: EffectFile): Promise<boolean> {
  if (isAssetName(src)) return isKey(src) || (await filesOf(src)).length > 0;
  if (kind === "texture" && isVideoPath(src)) return preloadVideo(src);
  if (kind === "audio") return isAudioLocked() || (await loadSound(src)) !== null;
  return !canDraw() || (await loadFrames(src))[0] !== softDot();
}

/** Finds the files of an effect that do not load. They do not keep it from being saved, since a file may be uploaded later. */
export class FileCheck {
  #files: EffectFile[] = [];
  /** By path, for the files in use. One that is named anew is tried anew. */
  #isMissing = new Map<string, boolean>();

  get problems(): Problem[] {
    const missing = this.#files.filter(({ src }) => this.#isMissing.get(src));
    return missing.map(({ src, path }) => ({ path, message: t("Form.NotFound", { src }) }));
  }

  check(files: EffectFile[]): void {
    const known = this.#isMissing;
    this.#files = files;
    this.#isMissing = new Map(files.map(({ src }) => [src, known.get(src) ?? false]));
    for (const file of files.filter(({ src }) => !known.has(src))) {
      void loads(file).then((isThere) => {
        if (isThere || !this.#isMissing.has(file.src)) return;
        this.#isMissing.set(file.src, true);
        redraw();
      });
    }
  }
}
