import type * as Pixi from "pixi.js";
import { foundryGlobals } from "./globals";

/** Foundry's own copy, which exists before any module loads. */
export const PIXI: typeof Pixi = foundryGlobals<{ PIXI: typeof Pixi }>().PIXI;

/** Foundry replaces `PIXI.Graphics` with a class that smooths its edges, which is no use in a mask. */
export function plainGraphics(): Pixi.Graphics {
  return new ((PIXI as { LegacyGraphics?: typeof Pixi.Graphics }).LegacyGraphics ?? PIXI.Graphics)();
}

/** Each polygon is an outline and its holes. */
export function fillPolygons(graphics: Pixi.Graphics, polygons: Pixi.IPointData[][][]): Pixi.Graphics {
  for (const [outline, ...holes] of polygons) {
    graphics.beginFill(0xffffff).drawPolygon(outline).beginHole();
    for (const hole of holes) graphics.drawPolygon(hole);
    graphics.endHole().endFill();
  }
  return graphics;
}
