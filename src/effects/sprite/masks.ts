import type { Container, DisplayObject, Filter, Graphics, Renderer, Sprite } from "pixi.js";
import { isolatingFilter } from "../../host/erase";
import { fillPolygons, PIXI, plainGraphics } from "../../host/pixi";
import { pictureOf } from "../../host/token-mesh";
import type { Polygon } from "../../math/shapes";
import { MASK_PARTS, spend } from "../../runtime/work";
import { Area } from "../area";
import type { Place } from "../place";
import { boxOf } from "./course";

let keeper: Filter | undefined;

/** Shows its children only as far as any of some stencils is opaque. PIXI's own masks go by red, and cannot be joined. */
export class Masked extends PIXI.Container {
  /** They lie elsewhere in the tree, which keeps their transforms, and are not `renderable`. */
  readonly stencils: Container[] = [];
  /** What is drawn apart is blended as this says. */
  readonly isolation = isolatingFilter();

  /** For the bound on work. */
  get overdraw(): number {
    return this.stencils.length ? 3 : 0;
  }

  override render(renderer: Renderer): void {
    if (!this.stencils.length) return super.render(renderer);
    if (!this.visible || this.worldAlpha <= 0) return;
    keeper ??= Object.assign(isolatingFilter(), { blendMode: PIXI.BLEND_MODES.DST_IN });
    const paddings = this.children.flatMap((child: DisplayObject) => child.filters ?? []).map(({ padding }) => padding);
    keeper.padding = this.isolation.padding = paddings.reduce((sum, padding) => sum + padding, 0);
    renderer.batch.flush();
    renderer.filter.push(this, [this.isolation]);
    super.render(renderer);
    renderer.batch.flush();
    renderer.filter.push(this, [keeper]);
    for (const stencil of this.stencils) for (const child of stencil.children) child.render(renderer);
    renderer.batch.flush();
    renderer.filter.pop();
    renderer.filter.pop();
  }
}

/** The pictures of tokens and tiles and the outlines of areas, in scene coordinates. */
export class SceneStencil extends PIXI.Container {
  readonly #updates: (() => void)[];

  constructor(masks: Place[]) {
    super();
    this.renderable = false;
    this.#updates = masks.map((mask) => {
      if (/^(Token|Tile)$/.test(mask.document?.documentName ?? "") && !(mask instanceof Area))
        return copyPicture(mask, this.addChild(new PIXI.Sprite()));
      return drawOutline(mask, this.addChild(plainGraphics()));
    });
  }

  update(): void {
    for (const update of this.#updates) update();
  }
}

function copyPicture({ document }: Place, sprite: Sprite): () => void {
  return () => {
    const mesh = document && pictureOf(document);
    sprite.visible = Boolean(mesh?.texture?.valid);
    if (!mesh?.texture?.valid) return;
    sprite.texture = mesh.texture;
    for (const key of ["anchor", "position", "scale"] as const) sprite[key].copyFrom(mesh[key]);
    sprite.rotation = mesh.rotation;
  };
}

/** What is neither a picture nor an area, such as a drawing, counts as its box. */
function drawOutline(mask: Place, graphics: Graphics): () => void {
  let drawn: Polygon[] | undefined;
  return () => {
    graphics.visible = mask.follow();
    if (!(mask instanceof Area)) {
      const { width, height } = boxOf(mask);
      return void graphics
        .clear()
        .beginFill(0xffffff)
        .drawRect(mask.x - width / 2, mask.y - height / 2, width, height);
    }
    if (drawn === mask.footprint.layout.polygons) return;
    spend("parts", MASK_PARTS);
    fillPolygons(graphics.clear(), (drawn = mask.footprint.layout.polygons));
  };
}
