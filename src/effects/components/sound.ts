import { AUDIO_CHANNELS } from "../../host/audio";
import type { PlainObject } from "../../math/objects";
import { asset, choice, number } from "../../schema/kinds";
import { optional } from "../../schema/structures";
import { VFXComponent } from "../component";
import type { DataOf } from "../component-schema";
import { parts } from "../lazy-parts";
import type { SoundPart } from "../parts/sound";
import { trim } from "../parts/trim";
import { fadeEntries, isLooping, lastingEntries } from "../parts/visual";
import { place } from "../place";

const entries = {
  src: asset("audio"),
  volume: optional(number({ min: 0, max: 1 }), 0.8),
  channel: optional(choice(AUDIO_CHANNELS), "interface"),
  duration: optional(number({ min: 0, max: 3_600_000 })),
  trim: optional(trim),
  ...fadeEntries,
  loop: lastingEntries.loop,
  /** What it gives away. */
  source: optional(place()),
};

/** A sound that everyone hears alike, wherever their tokens are. */
export class VFXSoundComponent extends VFXComponent<DataOf<typeof entries>> {
  static override TYPE = "sound";

  static override defineSchema() {
    return entries;
  }

  static override isEndless(data: PlainObject): boolean {
    return isLooping(data);
  }

  #sound?: SoundPart;

  protected override _load(): void {
    const { context, data } = this;
    this.#sound = this.addPart(new parts.now.SoundPart(context, context.gate(), undefined, { ...data, fade: data.fadeIn ?? 0 }));
  }

  protected override _draw(): void {
    this.timeline.label("pass", this.#sound?.length ?? 0);
    if (!this.data.loop) this.lastFor(this.#sound?.length ?? 0);
  }
}
