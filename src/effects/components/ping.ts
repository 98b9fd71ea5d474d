import { pingEntries, PulsePing } from "../../feedback/pulse-ping";
import { pingLayer } from "../../host/interface";
import { meterDrawing } from "../../runtime/drawing";
import { pixelsPer } from "../../runtime/units";
import { Turnstile } from "../../runtime/work";
import { VFXComponent } from "../component";
import type { DataOf } from "../component-schema";
import { Cue } from "../parts/cue";
import { place } from "../place";

const MAX_SIZE_PX = 20_000;

/** Its rings are drawn anew on every frame, which costs this many parts and more for a large one. */
const PING_PARTS = 8;
const PIXELS_PER_PART = 100;

const entries = { origin: place(), ...pingEntries };

/** A `PulsePing` on the timeline. */
export class VFXPingComponent extends VFXComponent<DataOf<typeof entries>> {
  static override TYPE = "ping";

  static override defineSchema() {
    return entries;
  }

  protected override _draw(): void {
    const { context } = this;
    const { origin, duration, size, color, color2, rings, units } = this.data;
    this.lastFor(duration);
    if (!context.playback.options.pings) return context.skip("pings");
    const gate = context.gate();
    const pixels = size && Math.min(MAX_SIZE_PX, size * pixelsPer(units ?? "px"));
    const turnstile = new Turnstile();
    let ping: PulsePing | undefined;
    const cue = new Cue(duration, {
      begin() {
        ping = new PulsePing(origin, { duration, size: pixels, color, color2, rings });
        meterDrawing(ping);
        pingLayer()?.addChild(ping);
      },
      update(elapsed) {
        if (!ping || ping.destroyed) return;
        ping.visible = gate(origin.elevation) && turnstile.afford(PING_PARTS + (pixels ?? 0) / PIXELS_PER_PART);
        if (ping.visible) ping.drawAt(elapsed);
      },
      end: () => ping?.destroy(),
    });
    this.addPart(cue);
  }
}
