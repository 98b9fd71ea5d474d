import { Assets, Spritesheet, Texture } from "pixi.js";

type Asset = Texture | Spritesheet;

const cache = new Map<string, Asset>();
const pinned = new Set<string>();
const absolute = (src: string) => (src.startsWith("data:") ? src : new URL(src, document.baseURI).href);

// Detecting formats opens a second WebGL context, and paths here always name their format.
Assets.detections.length = 0;
Assets.setPreferences({ preferWorkers: false });

/** Reads only the cache. `#name` is an entry of `canvas.sceneTextures`. */
export function getTexture(src: string): Asset | null {
  if (src.startsWith("#")) {
    const entry = canvas.sceneTextures[src.slice(1)];
    return typeof entry === "string" ? getTexture(entry) : (entry ?? null);
  }
  const asset = cache.get(src);
  return asset?.baseTexture?.valid ? asset : null;
}

export async function loadTexture(src: string, { fallback }: { fallback?: string } = {}): Promise<Asset | null> {
  const cached = getTexture(src);
  if (cached || src.startsWith("#")) return cached;
  try {
    // Whoever destroyed a cached texture left PIXI's loader holding it.
    if (cache.delete(src)) delete Assets.loader.promiseCache[absolute(src)];
    const asset: unknown = await Assets.load(absolute(src));
    if (!(asset instanceof Texture || asset instanceof Spritesheet)) throw new Error("It is no image, video or atlas.");
    cache.set(src, asset);
    return asset;
  } catch (error) {
    console.error(`The requested texture ${src.slice(0, 200)} could not be loaded: ${(error as Error).message.slice(0, 300)}`);
    return fallback ? loadTexture(fallback) : null;
  }
}

export class TextureLoader {
  static readonly loader = new TextureLoader();

  static pinSource(src: string): void {
    pinned.add(src);
  }

  static unpinSource(src: string): void {
    pinned.delete(src);
  }

  async load(sources: string[]): Promise<void> {
    await Promise.all(sources.map((src) => loadTexture(src)));
  }

  /** Destroys every asset that is neither pinned nor excluded, as if all had lain unused for fifteen minutes. */
  async expireCache({ exclude = new Set<string>() } = {}): Promise<void> {
    const expired = [...cache.keys()].filter((src) => !pinned.has(src) && !exclude.has(src));
    for (const src of expired) cache.delete(src);
    await Assets.unload(expired.map(absolute));
  }
}
