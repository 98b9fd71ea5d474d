import type { PlainObject } from "../../math/objects";
import { VFXComponent } from "../component";
import { parts } from "../lazy-parts";
import { beamEnd, beamEntries, type BeamOptions } from "../parts/beam-options";
import { isLooping } from "../parts/visual";
import { aim, outcomeEntry, type Outcome } from "../paths/aim";
import type { Place } from "../place";

/** A straight ray or forked lightning between two places. */
export class VFXBeamComponent extends VFXComponent<BeamOptions & { outcome: Outcome }> {
  static override TYPE = "beam";

  static override defineSchema() {
    return { ...beamEntries, outcome: outcomeEntry };
  }

  static override isEndless(data: PlainObject): boolean {
    return isLooping(data);
  }

  override output(name: string): Place | string | undefined {
    const end = beamEnd(this.data);
    return name === "impact" ? end : name !== "outcome" ? undefined : end === this.data.target ? this.data.outcome : "blocked";
  }

  protected override _prepare(): void {
    const { origin, target } = aim(this.data, this.context.playback.seed);
    Object.assign(this.data, { origin, target });
  }

  protected override _draw(): void {
    const { context, data } = this;
    // What a wall has stopped no longer marks its target.
    const gateFor = (isStopped: boolean) => context.gate(context.marked(([key]) => !isStopped || key !== "target"));
    this.lastFor(this.addVisual(new parts.now.Beam(context, gateFor, data)).duration);
    this.timeline.label("impact", data.travel).label("reach", data.travel);
  }
}
