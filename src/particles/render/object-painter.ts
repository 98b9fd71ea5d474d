import type { DisplayObject, ObservablePoint, Texture } from "pixi.js";
import { PIXI } from "../../host/pixi";
import type { Particle } from "../particle";
import { DRAW, SCALE_X, SCALE_Y } from "../store";
import { anchorOf } from "./frame-table";
import type { Painter, Subject } from "./painter";

type View = DisplayObject & { tint?: unknown; blendMode?: number; texture?: Texture; anchor?: ObservablePoint };

const WHITE = 0xffffff;

/** Draws each particle as a display object of its own, for `particleFactory` and `shaderClass`. */
export class ObjectPainter extends PIXI.Container implements Painter {
  blendMode = 0;
  /** A script's own objects are all drawn. */
  share = 1;
  readonly reach = 0;
  readonly passes = 1;
  private readonly naturalWidths = new WeakMap<View, number>();

  constructor(private readonly subject: Subject) {
    super();
  }

  get count(): number {
    return this.children.length;
  }

  /** The children are set all at once, since adding and removing each would cost as much as there are. */
  paint(): void {
    const { store, handles } = this.subject;
    const { children } = this;
    for (let index = 0; index < children.length; index++) (children[index] as { parent: unknown }).parent = null;
    let shown = 0;
    for (let index = 0; index < store.count; index++) {
      const particle = handles.at(index);
      const view: View | undefined = particle.view;
      if (!view || view.destroyed) continue;
      view.parent = this;
      children[shown++] = view;
      this.pose(view, particle, index);
    }
    children.length = shown;
    this._boundsID++;
  }

  reaches(): boolean {
    return this.children.length > 0;
  }

  /** The display objects belong to the particles' pool. */
  override destroy(): void {
    if (!this.destroyed) super.destroy({ children: false });
  }

  private pose(view: View, particle: Particle, index: number): void {
    const { settings, store } = this.subject;
    const isOurs = !settings.particleFactory;
    if (
      view.anchor &&
      (isOurs || (settings.textures.length && !(view instanceof PIXI.Text))) &&
      view.texture !== particle.texture
    )
      view.texture = particle.texture;
    if (isOurs) {
      view.anchor?.copyFrom(anchorOf(particle.texture, settings));
      // A sampler shader reads what scripts hang on the particle, as it does on Foundry's own.
      Object.assign(view, particle);
    }
    const width = settings.size ? (view.texture?.orig.width ?? this.naturalWidthOf(view)) : 1;
    view.position.set(particle.x, particle.y);
    view.scale.set(store.draw[index * DRAW + SCALE_X] / width, store.draw[index * DRAW + SCALE_Y] / width);
    view.rotation = particle.rotation;
    view.alpha = particle.alpha;
    view.visible = particle.visible;
    view.transform._parentID = -1;
    // What the options leave unsaid stays as the factory made it.
    if ("tint" in view && (isOurs || settings.source.tint != null || particle.tint !== WHITE)) view.tint = particle.tint;
    if ("blendMode" in view && (isOurs || settings.source.blend != null)) view.blendMode = this.blendMode;
  }

  private naturalWidthOf(view: View): number {
    const width = this.naturalWidths.get(view) ?? (view.getLocalBounds().width || 1);
    this.naturalWidths.set(view, width);
    return width;
  }
}
