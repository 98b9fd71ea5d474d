import { text } from "../../host/text";
import type { PlainObject } from "../../math/objects";
import { VFXError } from "../../schema/error";
import { badOption } from "../../schema/parse";
import { Area } from "../area";
import { VFXComponent } from "../component";
import { parts } from "../lazy-parts";
import { shapeEntries, type ShapeOptions } from "../parts/shape-options";
import { isLooping } from "../parts/visual";

/** A shape that a material fills: a swing, a blast's front, a zone. */
export class VFXShapeComponent extends VFXComponent<ShapeOptions> {
  static override TYPE = "shape";

  static override defineSchema() {
    return shapeEntries;
  }

  static override isEndless(data: PlainObject): boolean {
    return isLooping(data);
  }

  protected override _prepare(): void {
    const { shape, position, points } = this.data;
    const missing = (key: string, takes: string) =>
      new VFXError(`VFXEffect: ${badOption(["components", this.context.name, key], takes, undefined).message}`);
    if (shape === "area" && !(position instanceof Area)) throw missing("position", text("Effects.Takes.AreaSpot"));
    if (shape === "polygon" && !points) throw missing("points", text("Takes.List", { min: 3, max: 1000 }));
  }

  protected override _draw(): void {
    const { context, data } = this;
    this.lastFor(this.addVisual(new parts.now.Shape(context, context.gate(), data, data.position)).duration);
  }
}
