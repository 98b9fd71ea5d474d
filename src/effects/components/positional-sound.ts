import { AUDIO_CHANNELS } from "../../host/audio";
import { floorElevation } from "../../host/levels";
import { text } from "../../host/text";
import { isObject } from "../../math/objects";
import { boolean, choice, number, string } from "../../schema/kinds";
import { badOption } from "../../schema/parse";
import { optional, options } from "../../schema/structures";
import { VFXComponent } from "../component";
import type { DataOf } from "../component-schema";
import { faultAt } from "../copy";
import { parts } from "../lazy-parts";
import type { SoundPart } from "../parts/sound";
import { soundEntries } from "../parts/sound-options";
import { trim } from "../parts/trim";
import { fadeEntries } from "../parts/visual";
import { place } from "../place";

const audioEffect = optional(
  options({ type: string({ min: 1, max: 100 }), intensity: optional(number({ min: 1, max: 10 }), 5) }),
);

const entries = {
  ...soundEntries,
  origin: optional(place()),
  x: optional(number()),
  y: optional(number()),
  elevation: optional(number()),
  duration: optional(number({ min: 0, max: 3_600_000 })),
  fade: optional(number({ min: 0, max: 60_000 }), 0),
  fadeOut: fadeEntries.fadeOut,
  trim: optional(trim),
  channel: optional(choice(AUDIO_CHANNELS), "environment"),
  gmAlways: optional(boolean(), true),
  angle: optional(number({ min: 0, max: 360 })),
  rotation: optional(number()),
  baseEffect: audioEffect,
  muffledEffect: audioEffect,
};

/** Foundry takes an explicit undefined or null for a value. */
function given(values: object): object {
  return Object.fromEntries(
    Object.entries(values).filter(([, value]) => value != null && !(isObject(value) && !Object.keys(value).length)),
  );
}

/** A sound that comes from a place on the scene. */
export class VFXPositionalSoundComponent extends VFXComponent<DataOf<typeof entries>> {
  static override TYPE = "positionalSound";

  static override defineSchema() {
    return entries;
  }

  #sound?: SoundPart;

  protected override _prepare(): void {
    const missing = this.data.origin ? undefined : (["x", "y"] as const).find((axis) => this.data[axis] == null);
    if (!missing) return;
    const { path, message } = badOption(["components", this.context.name, missing], text("Effects.Takes.Coordinate"), undefined);
    throw faultAt(path, message);
  }

  protected override _load(): void {
    const { origin, x, y, elevation, gmAlways, angle, rotation, baseEffect, muffledEffect } = this.data;
    const from = {
      x: x ?? origin?.x ?? 0,
      y: y ?? origin?.y ?? 0,
      elevation: elevation ?? origin?.elevation ?? floorElevation(),
    };
    const extra = given({ gmAlways, baseEffect, muffledEffect, sourceData: given({ angle, rotation }) });
    this.#sound = this.addPart(new parts.now.SoundPart(this.context, this.context.gate(), from, { ...this.data, extra }));
  }

  protected override _draw(): void {
    this.lastFor(this.#sound?.length ?? 0);
  }
}
