import type { Texture } from "pixi.js";
import * as v from "valibot";
import { PIXI } from "../../host/pixi";
import { text } from "../../host/text";
import { ownValue } from "../../math/objects";
import { described } from "../../schema/describe";
import { asset, blendMode, boolean, color, live, number, point } from "../../schema/kinds";
import { converted, either, oneOrMany, optional, options } from "../../schema/structures";
import { material } from "../../shading/material";
import { SOUND_ALIGNMENT } from "../constants";
import { namedAnimations } from "../registry";
import { flipbook } from "./frames-options";
import { soundEntries } from "./sound-options";
import { fadeEntries } from "./visual";

/** One of Foundry's numbered constants, by its number or its name. */
export function constant(values: Readonly<Record<string, number>>) {
  const known = v.picklist(Object.values(values));
  const byName = (name: string) => ownValue(values, name.trim().toUpperCase()) ?? (/^\d$/.test(name) ? Number(name) : undefined);
  const schema = v.union([known, v.pipe(v.string(), v.transform(byName), known)]) as v.GenericSchema<number | string, number>;
  const choices = Object.keys(values);
  return described(schema, {
    kind: "choice",
    choices,
    takes: () => text("Effects.Takes.Constant", { names: choices.join(", ") }),
  });
}

const length = number({ min: 0, max: 100_000 });
const factor = number({ min: -1000, max: 1000 });
const sound = options({ ...soundEntries, align: optional(constant(SOUND_ALIGNMENT), SOUND_ALIGNMENT.END) });
/** Foundry's data holds "" for a step without a texture. */
const noTexture = converted(described(v.literal(""), { alias: true }), () => undefined);

/** What every sprite takes: `singleImpact` and each step of `singleAttack`. */
export const stepEntries = {
  texture: optional(
    either("Effects.Takes.Texture", [
      asset("texture"),
      live<Texture>("Effects.Takes.Texture", (given) => given instanceof PIXI.Texture),
      noTexture,
    ]),
  ),
  flipbook: optional(flipbook),
  duration: optional(number({ min: 0 })),
  size: optional(either("Effects.Takes.Size", [length, options({ w: optional(length), h: optional(length) })])),
  scale: optional(
    either("Effects.Takes.Scale", [
      converted(factor, (both) => ({ x: both, y: both })),
      options({ x: optional(factor, 1), y: optional(factor, 1) }),
    ]),
    1,
  ),
  rotation: optional(number(), 0),
  textureAnchor: optional(point(), { x: 0.5, y: 0.5 }),
  offset: optional(point(), { x: 0, y: 0 }),
  tint: optional(color(), 0xffffff),
  alpha: optional(number({ min: 0, max: 1 }), 1),
  blend: optional(blendMode(), "normal"),
  material: optional(material),
  aboveLighting: optional(boolean()),
  ...fadeEntries,
  animations: optional(oneOrMany(namedAnimations.schema("function"), { max: 16 }), []),
  sound: optional(either("Effects.Takes.Sound", [sound, converted(asset("audio"), (src) => v.parse(sound, { src }))])),
};

export type StepOptions = v.InferOutput<v.ObjectSchema<typeof stepEntries, undefined>>;
