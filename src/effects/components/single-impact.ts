import type { PlainObject } from "../../math/objects";
import { VFXComponent } from "../component";
import type { DataOf } from "../component-schema";
import { parts } from "../lazy-parts";
import type { Step } from "../parts/step";
import { stepEntries } from "../parts/step-options";
import { isLooping, lastingEntries } from "../parts/visual";
import { VFXPath } from "../paths/path";
import { place } from "../place";

const entries = { position: place(), ...stepEntries, ...lastingEntries };

/** One sprite and its sound at a place: once, or looping until it is stopped. */
export class VFXSingleImpactComponent extends VFXComponent<DataOf<typeof entries>> {
  static override TYPE = "singleImpact";

  static override defineSchema() {
    return entries;
  }

  static override isEndless(data: PlainObject): boolean {
    return isLooping(data);
  }

  #step?: Step;

  protected override _load(): void {
    const { context, data } = this;
    const { position, units } = data;
    const path = new VFXPath([position, position]);
    const setting = {
      name: "impact",
      gate: context.gate(),
      units,
      path,
      origin: position,
      destination: position,
      place: position,
      heading: 0,
    };
    this.#step = this.addVisual(new parts.now.Step(context, data, setting));
    if (this.#step.sound) this.addPart(this.#step.sound);
  }

  protected override _draw(): void {
    this.#step?.schedule(0);
    this.timeline.label("impact", 0);
    this.lastFor(this.#step?.duration ?? 0);
  }
}
