import { readView, sceneRect } from "../host/canvas";
import { PIXI } from "../host/pixi";
import { cropRect, setRect, type Rect } from "../math/geometry";
import { pixelsPer } from "../runtime/units";
import type { Settings } from "./options/settings";

const NO_SCENE: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** A generator's bounds, and the rectangles within them in its own coordinates. */
export class Viewport {
  /** In scene coordinates. */
  readonly bounds = new PIXI.Rectangle();
  readonly world = new PIXI.Rectangle();
  readonly view = new PIXI.Rectangle();
  /** The view with its padding and margin. */
  readonly budget = new PIXI.Rectangle();
  private readonly custom = new PIXI.Rectangle();

  constructor(private readonly settings: Settings) {
    this.readBounds();
  }

  readBounds(): void {
    const { x, y, width, height } = this.settings.bounds ?? sceneRect() ?? NO_SCENE;
    setRect(this.bounds, x, y, width, height);
  }

  refresh(): void {
    const { bounds, world, view, budget } = this;
    world.width = bounds.width;
    world.height = bounds.height;
    if (!readView(view)) view.copyFrom(bounds);
    view.x -= bounds.x;
    view.y -= bounds.y;
    const { padding } = this.settings.viewport;
    budget.x = view.x - view.width * padding;
    budget.y = view.y - view.height * padding;
    budget.width = view.width * (1 + 2 * padding);
    budget.height = view.height * (1 + 2 * padding);
    cropRect(view, world);
    cropRect(budget, world);
    if (budget.width && budget.height) budget.pad(this.settings.viewMargin * pixelsPer(this.settings.units));
  }

  constraintRect(): Rect {
    const area = this.settings.constraints.area ?? (this.settings.mode === "ambient" ? "budget" : "world");
    if (typeof area === "string") return this[area];
    const { custom, bounds } = this;
    custom.x = area.x - bounds.x;
    custom.y = area.y - bounds.y;
    custom.width = area.width;
    custom.height = area.height;
    return custom;
  }
}
