import type { PlainObject } from "../../math/objects";
import { VFXComponent } from "../component";
import { Beam, beamEnd, beamEntries, type BeamOptions } from "../parts/beam";
import { isLooping } from "../parts/visual";
import type { Place } from "../place";

/** A straight ray or forked lightning between two places. */
export class VFXBeamComponent extends VFXComponent<BeamOptions> {
  static override TYPE = "beam";

  static override defineSchema() {
    return beamEntries;
  }

  static override isEndless(data: PlainObject): boolean {
    return isLooping(data);
  }

  override output(name: string): Place | undefined {
    return name === "impact" ? beamEnd(this.data) : undefined;
  }

  protected override _draw(): void {
    const { context, data } = this;
    // What a wall has stopped no longer marks its target.
    const gateFor = (isStopped: boolean) => context.gate(context.marked(([key]) => !isStopped || key !== "target"));
    this.lastFor(this.addVisual(new Beam(context, gateFor, data)).duration);
    this.timeline.label("impact", data.travel);
  }
}
