import type { Renderer } from "pixi.js";
import { foundryGlobals, MODULE_ID } from "./globals";

const host = foundryGlobals<{
  game: {
    version: string;
    system: { id: string; version?: string };
    modules: Map<string, { version?: string; active: boolean }>;
  };
  canvas?: { app?: { renderer: Renderer } } | null;
}>();

/** Modules that draw where this one does. Others are only counted, since a private module's id may name its owner. */
const NEIGHBOURS = ["sequencer", "fxmaster", "tokenmagic", "autoanimations", "pf2e-graphics", "levels", "dice-so-nice"];

/** What a bug report needs to know of this installation. It names no person, world or address. */
export function versions(): Record<"module" | "foundry" | "system" | "modules" | "browser" | "graphics", string> {
  const { version, system, modules } = host.game;
  const gl = host.canvas?.app?.renderer.gl;
  const details = gl?.getExtension("WEBGL_debug_renderer_info");
  const neighbours = NEIGHBOURS.filter((id) => modules.get(id)?.active).map((id) => `${id} ${modules.get(id)?.version}`);
  return {
    module: modules.get(MODULE_ID)?.version ?? "",
    foundry: version,
    system: `${system.id} ${system.version ?? ""}`.trim(),
    modules: [[...modules.values()].filter(({ active }) => active).length, ...neighbours].join(", "),
    browser: navigator.userAgent,
    graphics: gl ? String(gl.getParameter(details?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER)) : "",
  };
}
