import type * as v from "valibot";
import { findLevel, viewedLevelId, type Home } from "../host/levels";
import { text } from "../host/text";
import { randomSeed } from "../math/random";
import { boolean, callback, live, number, seed, string } from "../schema/kinds";
import { converted, either, optional, options } from "../schema/structures";
import { PieceTally } from "./pieces";

export type SkipReason =
  | "secret"
  | "level"
  | "calm"
  | "turnedOff"
  | "missingAsset"
  | "unknownAsset"
  | "pan"
  | "audioLocked"
  | "unknownType"
  | "pings"
  | "textOff"
  | "noCanvas"
  | "disabled"
  | "overBudget"
  | "stalled";

/** Why an effect, or a part of it, was not shown on this client. */
export interface Skip {
  /** Undefined where the whole effect was left out. */
  component?: string;
  reason: SkipReason;
  /** The file or the component type that the reason is about. */
  detail?: string;
  /** A sentence for the user. */
  message: string;
}

export const levelOption = converted(
  live<string | { id: string | null }>("Effects.Takes.Level", (given) => findLevel(given) !== undefined),
  (given) => findLevel(given) as string,
);

export const playOptionsSchema = options({
  seed: optional(seed()),
  reveal: optional(boolean()),
  level: optional(levelOption),
  elapsed: optional(either("Effects.Takes.Elapsed", [number({ min: 0 }), callback<() => number>()]), 0),
  settled: optional(boolean(), false),
  pings: optional(boolean(), true),
  userId: optional(string()),
  allowFile: optional(callback<(src: string, kind: "texture" | "audio") => boolean>()),
  onSkip: optional(callback<(skip: Skip) => void>()),
});

export type PlayOptions = v.InferInput<typeof playOptionsSchema>;

/** What the components of one effect share. */
export class Playback implements Home {
  readonly pieces = new PieceTally();
  options: v.InferOutput<typeof playOptionsSchema> = { elapsed: 0, settled: false, pings: true };
  /** In ms: the part of the timeline that was over before this client joined. */
  missed = 0;
  /** In ms: for how long a settled effect has been playing elsewhere; 0 where that is unknown. */
  age = 0;
  /** Undefined for every level. */
  level = viewedLevelId();
  readonly skips: Skip[] = [];
  readonly #ownSeed = randomSeed();

  get seed(): number | string {
    return this.options.seed ?? this.#ownSeed;
  }

  /** Notes each reason once for a component. */
  skip(component: string | undefined, reason: SkipReason, detail?: string): void {
    if (this.skips.some((known) => known.component === component && known.reason === reason && known.detail === detail)) return;
    const skip = { component, reason, detail, message: text(`Effects.Skipped.${reason}`, { detail: detail ?? "" }) };
    this.skips.push(skip);
    this.options.onSkip?.(skip);
  }
}
