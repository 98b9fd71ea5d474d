import type * as Pixi from "pixi.js";
import { foundryGlobals } from "./globals";

/** Foundry's own copy, which exists before any module loads. */
export const PIXI: typeof Pixi = foundryGlobals<{ PIXI: typeof Pixi }>().PIXI;
