import { gridSize } from "../../host/canvas";
import type { PlainObject } from "../../math/objects";
import { pixelsPer } from "../../runtime/units";
import { color, number } from "../../schema/kinds";
import { optional } from "../../schema/structures";
import { VFXComponent } from "../component";
import type { DataOf } from "../component-schema";
import { parts } from "../lazy-parts";
import { fadeEntries, isLooping, lastingEntries } from "../parts/visual";
import { stoppingWalls } from "../paths/walls";
import { place } from "../place";

/** In grid spaces. */
const DEFAULT_RADIUS = 3;
/** A light that ends by itself flares up and dies away, over these shares of its time. */
const FLARE = { fadeIn: 0.1, fadeOut: 0.8 };

const entries = {
  position: place(),
  radius: optional(number({ min: 0, max: 100_000 })),
  color: optional(color(), "#ffb060"),
  intensity: optional(number({ min: 0, max: 10 }), 0.8),
  flicker: optional(number({ min: 0, max: 1 }), 0),
  duration: optional(number({ min: 0 }), 600),
  walls: optional(stoppingWalls, "light"),
  ...fadeEntries,
  ...lastingEntries,
};

/** Light on the map around a flame or a blast, stopped by walls. The fog of war covers it, and it changes nobody's vision. */
export class VFXLightComponent extends VFXComponent<DataOf<typeof entries>> {
  static override TYPE = "light";

  static override defineSchema() {
    return entries;
  }

  static override isEndless(data: PlainObject): boolean {
    return isLooping(data);
  }

  protected override _draw(): void {
    const { context, data } = this;
    const { Pool, POOL_LAYERS } = parts.now;
    const fade = (key: keyof typeof FLARE) => data[key] ?? (data.loop ? undefined : data.duration * FLARE[key]);
    const radius = data.radius == null ? DEFAULT_RADIUS * gridSize() : data.radius * pixelsPer(data.units ?? "px");
    const options = { ...data, radius, fadeIn: fade("fadeIn"), fadeOut: fade("fadeOut") };
    this.addVisual(new Pool(context, options, POOL_LAYERS.wash), false);
    this.lastFor(this.addVisual(new Pool(context, options, POOL_LAYERS.glow), data.aboveLighting ?? true).duration);
  }
}
