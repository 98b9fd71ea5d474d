import { VFXEffect, type EffectData, type References } from "../effects";
import { Resolver } from "../effects/references/resolver";
import { runs } from "../effects/run";
import { schedule, type TimelineEntry } from "../effects/schedule";
import type { Tags } from "./tags";

/** What one repetition of a section plays. */
export interface Compiled {
  effect: EffectData;
  references?: References;
  tags?: Tags;
  /** How long a lasting one takes to go, once it is ended. */
  outroMS?: number;
}

export function entriesOf({ effect, references = {} }: Compiled): TimelineEntry[] {
  const written = new Resolver({ references, defaults: effect.defaults }).resolve(effect.timeline ?? []) as (
    string | TimelineEntry
  )[];
  if (!written.length) return Object.keys(effect.components).map((component) => ({ component, position: 0 }));
  return written.map((entry) => (typeof entry === "string" ? { component: entry } : entry));
}

/** In ms. Infinity while it loads, since only its files tell its length. */
export function remainingOf(effect: VFXEffect): number {
  const run = runs.get(effect);
  if (!run || run.state === "idle") return Infinity;
  const playing = Object.values(effect.components).filter((component) => run.plays(component));
  return Math.max(0, ...playing.map(({ context, timeline }) => context.start + timeline.length)) - run.time;
}

/** In ms, for a caller who does not see the effect. */
export async function lengthOf(compiled: Compiled, seed: number): Promise<number> {
  const effect = new VFXEffect(compiled.effect);
  try {
    effect.resolveReferences(compiled.references, { seed });
    await effect.draw();
    return schedule(entriesOf(compiled), (name) => effect.components[name]?.timeline).moments.at(-1) ?? 0;
  } finally {
    void effect.cancel();
  }
}
