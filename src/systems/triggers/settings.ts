import type { EffectData, References } from "../../effects";
import { messageOf } from "../../host/log";
import { isGM } from "../../host/module";
import { notify } from "../../host/notify";
import { text } from "../../host/text";

interface Look {
  color?: unknown;
  scale?: unknown;
  intensity?: unknown;
}

/** What a form's look comes to as references. A blank field, and an amount of 1, leave the effect's own default. */
export function lookOf({ color, scale, intensity }: Look, { defaults = {} }: EffectData): References {
  const times = (name: string, factor: unknown) =>
    factor == null || factor === "" || Number(factor) === 1 ? [] : [[name, Number(factor) * (Number(defaults[name]) || 1)]];
  const tint = color == null || color === "" ? [] : [["color", color.valueOf()]];
  return Object.fromEntries([...tint, ...times("scale", scale), ...times("intensity", intensity)]) as References;
}

/** No caller waits for a Region or a tile, so a GM is told. */
export function tellGM(source: string, error: unknown): void {
  if (isGM()) notify("warn", text("Behavior.Failed", { source, message: messageOf(error) }));
}
