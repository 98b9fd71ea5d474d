import { atHome } from "../../host/levels";
import { text } from "../../host/text";
import { isPlainObject, type PlainObject } from "../../math/objects";
import { Lazy } from "../../runtime/lazy";
import type { Path } from "../../schema/error";
import { badOption } from "../../schema/parse";
import { didYouMean } from "../../schema/suggest";
import { VFXComponent } from "../component";
import { faultAt } from "../copy";
import { isLooping } from "../parts/visual";
import { COLOR_KEYS, FILTER_TYPES, spriteEntries, TWEENED, type SpriteOptions } from "../sprite/options";
import type { SpriteVisual } from "../sprite/sprite";

const drawing = new Lazy(() => import("../sprite/sprite"));

const FILTER_KEYS = {
  colorMatrix: COLOR_KEYS,
  glow: ["distance", "outerStrength", "innerStrength", "alpha"],
  blur: ["strength", "blur", "blurX", "blurY"],
  noise: ["noise", "seed"],
};

/** A picture, a video, a token's image, text or drawn shapes: at a place, between two, or on the screen. */
export class VFXSpriteComponent extends VFXComponent<SpriteOptions> {
  static override TYPE = "sprite";

  static override defineSchema() {
    return spriteEntries;
  }

  static override isEndless(data: PlainObject): boolean {
    return isLooping(data);
  }

  /** Sequencer spells a filter's type with a capital. */
  static override migrateData(source: PlainObject): PlainObject {
    for (const filter of [source.filters].flat().filter(isPlainObject))
      filter.type = FILTER_TYPES.find((type) => type.toLowerCase() === String(filter.type).toLowerCase()) ?? filter.type;
    return source;
  }

  #sprite?: SpriteVisual;

  protected override _prepare(): void {
    const { position, copy, target, screen, tweens, filters, shapes } = this.data;
    const fault = (within: Path, takes: string, given?: string, known: string[] = []) => {
      const { path, message } = badOption(["components", this.context.name, ...within], takes, given);
      return faultAt(path, message + didYouMean(given ?? "", known));
    };
    if (!(position ?? copy ?? target ?? screen)) throw fault(["position"], text("Effects.Takes.Place"));
    const known = [
      ...filters.flatMap(({ name, type }) => FILTER_KEYS[type].map((key) => `filters.${name ?? type}.${key}`)),
      ...shapes.flatMap(({ name, type }) => [...TWEENED, "alpha"].map((key) => `shapes.${name ?? type}.${key}`)),
    ];
    for (const [index, { property }] of tweens.entries())
      if (/^(filters|shapes)\./.test(property) && !known.includes(property))
        throw fault(["tweens", index, "property"], text("Effects.Takes.TweenProperty"), property, known);
  }

  /** It picks its file by the distance, and loads only that one. */
  protected override _pickFiles(): Promise<void> {
    return Promise.resolve();
  }

  protected override async _load(): Promise<void> {
    const { context, data } = this;
    const { SpriteVisual } = await drawing.load();
    this.assetPaths.clear();
    const sprite = atHome(context.home, () => new SpriteVisual(context, data));
    this.#sprite = this.addVisual(sprite, undefined, data.screen ? "overlay" : data.aboveInterface ? "interface" : undefined);
  }

  protected override _draw(): void {
    this.timeline.label("pass", this.#sprite?.length ?? 0);
    this.lastFor(this.#sprite?.duration ?? 0);
  }
}
