import { foundryGlobals } from "./globals";

const host = foundryGlobals<{ ForgeVTT?: { usingTheForge?: boolean } }>();

/** The Forge keeps its users' files on another origin than their games. A game there may have a domain of its own. */
export function hostedAssetOrigins(page: string): string[] {
  const isForge = host.ForgeVTT?.usingTheForge === true || new URL(page).hostname.endsWith(".forge-vtt.com");
  return isForge ? ["https://assets.forge-vtt.com"] : [];
}
