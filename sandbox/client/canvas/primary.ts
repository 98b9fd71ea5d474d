import { BLEND_MODES, Container, FORMATS, Matrix, RenderTexture, SCALE_MODES, Sprite } from "pixi.js";
import type { DisplayObject, Renderer } from "pixi.js";
import { SORT_LAYERS } from "../constants";

type Sortable = DisplayObject & Partial<Record<"elevation" | "sortLayer" | "sort", number>>;

/** Draws its children into a texture without alpha or smoothing, and then that texture to the screen. */
export class PrimaryCanvasGroup extends Container<Sortable> {
  static readonly SORT_LAYERS = SORT_LAYERS;

  readonly renderTexture = RenderTexture.create({ width: 1, height: 1, format: FORMATS.RGB, scaleMode: SCALE_MODES.NEAREST });
  clearColor = [0, 0, 0, 1];
  private readonly sprite = new Sprite(this.renderTexture);

  constructor() {
    super();
    this.sortableChildren = true;
    this.eventMode = "none";
    this.sprite.blendMode = BLEND_MODES.NONE;
  }

  /** The sort is stable, so equal children keep their order. */
  override sortChildren(): void {
    const by = (a: Sortable, b: Sortable, key: "elevation" | "sortLayer" | "sort" | "zIndex") => (a[key] || 0) - (b[key] || 0);
    this.children.sort((a, b) => by(a, b, "elevation") || by(a, b, "sortLayer") || by(a, b, "sort") || by(a, b, "zIndex") || 0);
    this.sortDirty = false;
  }

  override render(renderer: Renderer): void {
    if (!this.visible || !this.renderable) return;
    const targets = renderer.renderTexture;
    const outer = {
      texture: targets.current,
      source: targets.sourceFrame.clone(),
      destination: targets.destinationFrame.clone(),
    };
    const { x, y, width, height } = outer.source;
    const texture = this.renderTexture;
    renderer.batch.flush();
    texture.setResolution(outer.texture?.resolution ?? renderer.resolution);
    if (texture.width !== width || texture.height !== height) texture.resize(width, height);

    // A child's filter returns to the target that the enclosing filter state names.
    const filterState = renderer.filter.defaultFilterStack.at(-1)!;
    const filterTarget = filterState.renderTexture;
    filterState.renderTexture = texture;
    targets.bind(texture, outer.source);
    targets.clear(this.clearColor);
    super.render(renderer);
    renderer.batch.flush();
    filterState.renderTexture = filterTarget;
    targets.bind(outer.texture ?? undefined, outer.source, outer.destination);

    const placement = new Matrix().translate(x, y);
    if (renderer.projection.transform) placement.prepend(renderer.projection.transform.clone().invert());
    this.sprite.transform.worldTransform.copyFrom(placement);
    this.sprite.transform._worldID++;
    this.sprite.render(renderer);
    renderer.batch.flush();
  }
}

/** A token's, tile's or background's picture. */
export class PrimarySpriteMesh extends Sprite {
  elevation = 0;
  sort = 0;
  occluded = false;
  restrictsWeather = false;
  /** Foundry fades a roof in its shader, so `alpha` does not tell of it. */
  private shownAlpha?: number;

  constructor(
    public sortLayer: number,
    readonly object: object | null = null,
  ) {
    super();
  }

  protected override _render(renderer: Renderer): void {
    const { worldAlpha } = this;
    this.worldAlpha = Math.min(worldAlpha, this.shownAlpha ?? 1);
    super._render(renderer);
    // The batch reads the alpha when it is flushed.
    if (this.worldAlpha !== worldAlpha) renderer.batch.flush();
    this.worldAlpha = worldAlpha;
  }
}
