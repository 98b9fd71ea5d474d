import { panTo, readCamera } from "../../host/canvas";
import { currentUser, userById } from "../../host/users";
import { easingNamed } from "../../math/easing";
import { mix } from "../../math/geometry";
import { wantsCalm } from "../../runtime/comfort";
import { pixelsPer } from "../../runtime/units";
import { number } from "../../schema/kinds";
import { optional } from "../../schema/structures";
import { VFXComponent } from "../component";
import type { DataOf } from "../component-schema";
import { Cue } from "../parts/cue";
import { place } from "../place";
import { ease } from "../sprite/options";

const LONGEST_MS = 60_000;

const entries = {
  position: optional(place()),
  zoom: optional(number({ min: 0.01, max: 20 })),
  duration: optional(number({ min: 0, max: LONGEST_MS }), 250),
  speed: optional(number({ min: 0, above: true })),
  ease: optional(ease(), "inOutSine"),
};

/** Moves the view. Only a GM's effect moves that of other users. */
export class VFXPanComponent extends VFXComponent<DataOf<typeof entries>> {
  static override TYPE = "pan";

  static override defineSchema() {
    return entries;
  }

  protected override _draw(): void {
    const { context } = this;
    const { position, zoom, duration, speed, ease, units } = this.data;
    // Each view has its own way to go, and the timeline must be the same for all.
    this.lastFor(duration);
    const { userId } = context.playback.options;
    if (userId != null && userId !== currentUser().id && !userById(userId)?.isGM) return context.skip("pan");
    const gate = context.gate();
    let from = readCamera();
    const cue: Cue = new Cue(duration, {
      begin() {
        from = readCamera();
        position?.follow();
        const distance = position ? Math.hypot(position.x - from.x, position.y - from.y) : 0;
        if (speed && distance) cue.duration = Math.min(LONGEST_MS, (distance / (speed * pixelsPer(units ?? "px"))) * 1000);
        if (context.lateness(cue.duration) > 0) cue.finish();
      },
      update(elapsed) {
        position?.follow();
        if (!gate(position?.elevation)) return cue.finish();
        const isCut = wantsCalm() || !cue.duration;
        const share = isCut ? 1 : easingNamed(ease)(elapsed / cue.duration);
        const { x, y } = position ?? from;
        panTo({
          x: mix(from.x, x, share),
          y: mix(from.y, y, share),
          scale: from.scale * ((zoom ?? from.scale) / from.scale) ** share,
        });
        if (isCut) cue.finish();
      },
    });
    this.addPart(cue);
  }
}
