import type { Container } from "pixi.js";
import { foundryGlobals } from "./globals";
import { PIXI } from "./pixi";

const host = foundryGlobals<{ foundry?: { canvas?: { primary?: { PrimaryCanvasContainer?: typeof Container } } } }>();

/** The only container that Foundry's own `PrimarySpriteMesh` may be a child of. */
export const PrimaryCanvasContainer: typeof Container = host.foundry?.canvas?.primary?.PrimaryCanvasContainer ?? PIXI.Container;
