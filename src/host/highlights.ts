import type { Container, DisplayObject, Renderer } from "pixi.js";
import { eraseWith, isDrawn, isolatingFilter } from "./erase";
import { foundryGlobals } from "./globals";
import { PIXI } from "./pixi";
import type { Placeable } from "./placeables";
import { homeOfWeather } from "./weather";

type RegionLayer = Container & { active?: boolean; placeables: Placeable[] };

const host = foundryGlobals<{ canvas?: { regions?: RegionLayer } | null }>();

/** A Region's highlight is drawn above every effect. As the last child of their layer, this erases the effects from it. */
class Cutout extends PIXI.Container {
  readonly #isolation = isolatingFilter();
  #highlighted: Placeable[] = [];

  constructor(
    private readonly layer: RegionLayer,
    private readonly effects: ReadonlySet<DisplayObject>,
  ) {
    super();
    this.eventMode = "none";
    this.zIndex = Infinity;
    layer.on("childAdded", this.#stayLast);
  }

  /** Runs before the layer is drawn. Without a filter on the layer, erasing would take the map with it. */
  override updateTransform(): void {
    super.updateTransform();
    const { layer } = this;
    // A GM who edits Regions needs to see them whole.
    const isIdle = layer.active === true || !layer.placeables.some(isHighlighted);
    if (!isIdle || this.#highlighted.length) this.#highlighted = isIdle ? [] : layer.placeables.filter(isHighlighted);
    if (isIdle === (layer.filters?.includes(this.#isolation) ?? false)) this.#isolate(!isIdle);
  }

  override render(renderer: Renderer): void {
    if (this.#highlighted.length) this.#eraseEffects(renderer);
  }

  override destroy(): void {
    if (this.destroyed) return;
    this.#isolate(false);
    this.layer.off("childAdded", this.#stayLast);
    super.destroy();
  }

  #eraseEffects(renderer: Renderer): void {
    const areas = this.#highlighted.flatMap(({ bounds }) => {
      const onScreen = new PIXI.Bounds();
      if (bounds) onScreen.addFrame(this.transform, bounds.left, bounds.top, bounds.right, bounds.bottom);
      return onScreen.isEmpty() ? [] : [onScreen.getRectangle(new PIXI.Rectangle())];
    });
    const inside = [...this.effects].filter(
      (object) => isDrawn(object) && !homeOfWeather(object) && areas.some((area) => area.intersects(object.getBounds(true))),
    );
    if (inside.length) eraseWith(renderer, inside, this.layer);
  }

  readonly #stayLast = (added: DisplayObject): void => {
    if (added !== this) this.layer.addChild(this);
  };

  #isolate(isOn: boolean): void {
    const filters = [
      ...(this.layer.filters ?? []).filter((other) => other !== this.#isolation),
      ...(isOn ? [this.#isolation] : []),
    ];
    this.layer.filters = filters.length ? filters : null;
  }
}

const isHighlighted = ({ isVisible }: Placeable) => isVisible === true;

let cutout: Cutout | undefined;

/** Call it whenever `effects` has changed or the canvas was drawn. With none, nothing of ours stays in the layer. */
export function cutOutOfHighlights(effects: ReadonlySet<DisplayObject>): void {
  const layer = host.canvas?.regions;
  if (!effects.size) cutout?.destroy();
  else if (layer instanceof PIXI.Container && (!cutout || cutout.destroyed)) cutout = layer.addChild(new Cutout(layer, effects));
}
