import { hostedAssetOrigins } from "../host/forge";
import { Setting } from "../host/settings";
import { packedFiles } from "../runtime/database-entry";

/** An atlas is no such file: it names an image, which could lie anywhere. */
const INLINE_MEDIA = /^data:(image|audio|video)\/(?!.*\.json)/is;

const allowedOrigins = new Setting("allowedOrigins", { scope: "world", default: "", label: "Table.Settings.AllowedOrigins" });

function originOf(url: string, base?: string): string | undefined {
  try {
    return new URL(url, base).origin;
  } catch {
    return undefined;
  }
}

/** Whether a player's effect may make this client fetch a file. */
export function isAllowedFile(src: string, allowed = allowedOrigins.value, page = document.baseURI): boolean {
  if (src.startsWith("vfx:") || INLINE_MEDIA.test(src) || packedFiles.has(src)) return true;
  // Alone first: "http:host/a.png" is relative on an http page, but not in the worker that PIXI loads images with.
  const origin = originOf(src) ?? originOf(src, page);
  if (!origin || origin === "null") return false;
  const listed = String(allowed).match(/[^\s,;]+/g) ?? [];
  return [page, ...hostedAssetOrigins(page), ...listed].some(
    (url) => originOf(url.includes("://") ? url : `https://${url}`) === origin,
  );
}
