import type * as v from "valibot";
import { clamp } from "../../math/geometry";
import { number } from "../../schema/kinds";
import { optional, options } from "../../schema/structures";

const milliseconds = number({ min: 0 });
const share = optional(number({ min: 0, max: 1 }), 0);

/** What is cut off a video or a sound: ms or shares of it at its start and its end, or all after the moment `to`. */
export const trim = options({
  start: optional(milliseconds, 0),
  end: optional(milliseconds, 0),
  to: optional(milliseconds),
  startShare: share,
  endShare: share,
});

export type Trim = v.InferOutput<typeof trim>;

/** In ms: what is left of a file of this length. */
export function trimmed({ start, end, to, startShare, endShare }: Trim, length: number): { from: number; to: number } {
  const from = Math.min(start + startShare * length, length);
  return { from, to: clamp((to ?? length) - end - endShare * length, from, length) };
}
