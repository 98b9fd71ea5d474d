import { VFXEffect, type EffectData, type References } from "../../effects";
import { schedule, type Extent, type TimelineEntry } from "../../effects/schedule";
import type { PlainObject } from "../../math/objects";
import { endsOf } from "../form/numbers";
import { entriesOf } from "./parts";

export interface Measure extends Extent {
  /** In ms: how long its last particles live on. Infinity for a part that plays until it is stopped. */
  tail: number;
  hasImpact: boolean;
}

/** Builds the effect without playing it, since a flight's length is known only between real places. Throws as `play` would. */
export async function measure(data: EffectData, references: References): Promise<Map<string, Measure>> {
  const effect = new VFXEffect(data);
  try {
    effect.resolveReferences(references);
    await effect.draw();
    const parts = Object.entries(effect.components).filter(([name]) =>
      entriesOf(data).some(({ component }) => component === name),
    );
    return new Map(
      parts.map(([name, part]) => {
        const { config } = part.data as { config?: PlainObject };
        const tail = part.endless ? Infinity : Math.max(...(endsOf(config?.lifetime) ?? [0]));
        const { length, labels } = part.timeline;
        return [name, { length, labels: { ...labels }, tail, hasImpact: part.output?.("impact") !== undefined }];
      }),
    );
  } finally {
    await effect.cancel();
  }
}

/** When each part starts, by the last measures. A position at fault is reported beside its field, and counts as 0 here. */
export function startsOf(
  data: EffectData,
  measures: Map<string, Measure>,
  resolve: (value: unknown) => unknown,
): Map<string, number> {
  const entries = entriesOf(data).map((entry) => ({ ...entry, position: resolve(entry.position) })) as TimelineEntry[];
  try {
    return schedule(entries, (name) => measures.get(name)).starts;
  } catch {
    return new Map(entries.map(({ component, position }) => [component, Number(position) || 0]));
  }
}
