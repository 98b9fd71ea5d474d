import type { Container, DisplayObject, Renderer } from "pixi.js";
import { PIXI } from "../../host/pixi";
import { screensAround } from "../../runtime/drawing";
import type { Site } from "../site";
import { ClipMask, ReachMask, RegionMask, type Mask } from "./masks";

export function hasMasks({ settings }: Site): boolean {
  return settings.clip.enabled || Boolean(settings.mask || settings.pointSourceMask || settings.regions);
}

/** Up to three masks at once. A container takes only one, so this puts two more within a generator's. */
export class MaskStack {
  /** In scene coordinates. */
  readonly shapes = new PIXI.Container();
  /** What lies in it is under all three. */
  readonly content = new PIXI.Container();
  private readonly layers: Container[];
  private readonly applied: (DisplayObject | undefined)[] = [undefined, undefined, undefined];
  private masks: Mask[] = [];

  constructor(
    private readonly site: Site,
    outer: Container,
  ) {
    const middle = outer.addChildAt(new PIXI.Container(), 0);
    middle.addChild(this.content);
    outer.addChild(this.shapes);
    this.layers = [outer, middle, this.content];
  }

  refresh(): void {
    if (!this.masks.length) this.masks = [new ClipMask(this.site), new ReachMask(this.site), new RegionMask(this.site)];
    let used = 0;
    for (let index = 0; index < this.masks.length; index++) {
      const shape = this.masks[index].current();
      if (shape) this.apply(used++, shape);
    }
    while (used < this.layers.length) this.apply(used++, undefined);
  }

  /** What the masks within the generator's container cost to draw. */
  innerScreens(renderer: Renderer): number {
    return screensAround(this.layers[1], renderer) + screensAround(this.layers[2], renderer);
  }

  /** Frees the shapes. The next `refresh` draws them again. */
  clear(): void {
    this.layers.forEach((_, index) => this.apply(index, undefined));
    for (const mask of this.masks) mask.graphics?.destroy();
    this.masks = [];
  }

  private apply(index: number, shape: DisplayObject | undefined): void {
    const old = this.applied[index];
    if (shape === old) return;
    this.applied[index] = shape;
    this.layers[index].mask = (shape as Container | undefined) ?? null;
    if (old?.parent === this.shapes && !this.applied.includes(old)) this.shapes.removeChild(old);
    if (shape && !shape.parent) this.shapes.addChild(shape);
  }
}
