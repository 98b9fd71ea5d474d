import * as v from "valibot";
import { CanvasShakeEffect, shakeEntries } from "../../feedback/canvas-shake-effect";
import { canvasGroup } from "../../host/interface";
import { text } from "../../host/text";
import { wantsCalm } from "../../runtime/comfort";
import { pixelsPer } from "../../runtime/units";
import { described } from "../../schema/describe";
import { badOption } from "../../schema/parse";
import { optional } from "../../schema/structures";
import { VFXComponent } from "../component";
import type { DataOf } from "../component-schema";
import { faultAt } from "../copy";
import { Cue } from "../parts/cue";

const MAX_DISPLACEMENT_PX = 10_000;

const target = described(v.pipe(v.string(), v.regex(/^[a-z]\w{0,50}$/i)), {
  kind: "string",
  takes: () => text("Effects.Takes.CanvasGroup"),
});
const entries = { target: optional(target, "stage"), ...shakeEntries };

/** Shakes the canvas, or one of its groups. */
export class VFXShakeComponent extends VFXComponent<DataOf<typeof entries>> {
  static override TYPE = "shake";

  static override defineSchema() {
    return entries;
  }

  protected override _draw(): void {
    const { context } = this;
    const { target: key, duration, maxDisplacement, smoothness, returnSpeed, invalidateMasks, seed, units } = this.data;
    const target = canvasGroup(key);
    if (!target) {
      const { path, message } = badOption(["components", context.name, "target"], text("Effects.Takes.CanvasGroup"), key);
      throw faultAt(path, message);
    }
    const reach = maxDisplacement && Math.min(MAX_DISPLACEMENT_PX, maxDisplacement * pixelsPer(units ?? "px"));
    const shake = new CanvasShakeEffect({
      target,
      duration,
      maxDisplacement: reach,
      smoothness,
      returnSpeed,
      invalidateMasks,
      seed: seed ?? context.seed,
      autoUpdate: false,
    });
    const cue: Cue = new Cue(Infinity, {
      begin() {
        if (wantsCalm()) context.skip("calm");
        else if (context.lateness(duration) === 0) void shake.play();
      },
      update(_elapsed, deltaMS) {
        shake.update(deltaMS);
        if (!shake.playing) cue.finish();
      },
      end: () => shake.stop(),
    });
    this.addPart(cue);
    this.lastFor(duration);
  }
}
