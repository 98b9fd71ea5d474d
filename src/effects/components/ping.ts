import { pingEntries, PulsePing } from "../../feedback/pulse-ping";
import { pingLayer } from "../../host/interface";
import { pixelsPer } from "../../runtime/units";
import { VFXComponent } from "../component";
import type { DataOf } from "../component-schema";
import { Cue } from "../parts/cue";
import { place } from "../place";

const MAX_SIZE_PX = 20_000;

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
    let ping: PulsePing | undefined;
    const cue = new Cue(duration, {
      begin() {
        ping = new PulsePing(origin, { duration, size: pixels, color, color2, rings });
        pingLayer()?.addChild(ping);
      },
      update(elapsed) {
        if (!ping || ping.destroyed) return;
        ping.visible = gate(origin.elevation);
        ping.drawAt(elapsed);
      },
      end: () => ping?.destroy(),
    });
    this.addPart(cue);
  }
}
