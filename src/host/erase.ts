import type { DisplayObject, Filter, Renderer } from "pixi.js";
import { PIXI } from "./pixi";

let eraser: Filter | undefined;

/** Changes no pixel. What it filters is drawn apart from what lies beneath, so that parts of it can be erased. */
export function isolatingFilter(): Filter {
  return Object.assign(new PIXI.AlphaFilter(), { resolution: null });
}

/** Erases the pictures of `objects`, as they draw themselves, within the bounds of `area`. */
export function eraseWith(renderer: Renderer, objects: readonly DisplayObject[], area: DisplayObject): void {
  eraser ??= Object.assign(isolatingFilter(), { blendMode: PIXI.BLEND_MODES.ERASE });
  renderer.batch.flush();
  renderer.filter.push(area, [eraser]);
  for (const object of objects) object.render(renderer);
  renderer.batch.flush();
  renderer.filter.pop();
}

/** For use while the canvas renders, when all transforms are up to date. */
export function overlap(a: DisplayObject, b: DisplayObject): boolean {
  return a.getBounds(true).intersects(b.getBounds(true));
}

export function isDrawn({ visible, renderable, worldAlpha }: DisplayObject): boolean {
  return visible && renderable && worldAlpha > 0;
}
