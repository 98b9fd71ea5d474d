import { isAssetName } from "./asset-names";
import { Lazy } from "./lazy";

const picks = new Lazy(() => import("./asset-picks"));
const videos = new Lazy(() => import("./video/blobs"));

/** The file that a seed picks among all that a path, a key or a wildcard stands for. Undefined, with a warning, for none. */
export async function pickFile(name: string, seed: number): Promise<string | undefined> {
  return isAssetName(name) ? (await picks.load()).pickFile(name, seed) : name;
}

/** Every file that a path, a key or a wildcard stands for. */
export async function filesOf(name: string): Promise<string[]> {
  return isAssetName(name) ? (await picks.load()).filesOf(name) : [name];
}

/** Fetches a video's file for sprites, which decode it themselves. False for one that is missing. */
export async function preloadVideo(src: string): Promise<boolean> {
  return (await (await videos.load()).fetchVideo(src)) !== undefined;
}
