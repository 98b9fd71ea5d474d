import { VFXComponent } from "../component";
import { parts } from "../lazy-parts";
import { panEntries, type PanOptions } from "../parts/pan-options";

/** Moves the view. Only a GM's effect moves that of other users. */
export class VFXPanComponent extends VFXComponent<PanOptions> {
  static override TYPE = "pan";

  static override defineSchema() {
    return panEntries;
  }

  protected override _draw(): void {
    const { context, data } = this;
    this.addPart(new parts.now.Pan(context, context.gate(), data));
    // With a speed, each view has its own way to go, and the timeline must still be the same for all.
    this.lastFor(data.duration);
  }
}
