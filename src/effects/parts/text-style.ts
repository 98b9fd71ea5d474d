import * as v from "valibot";
import { boolean, choice, color, number, string } from "../../schema/kinds";
import { either, list, optional } from "../../schema/structures";

const upTo = (max: number) => optional(number({ min: 0, max }));
const word = string({ min: 1, max: 200 });

/** The part of PIXI's text style that is safe to take from another user: each size is bounded. */
export const textStyleEntries = {
  fill: optional(either("Effects.Takes.Fill", [color(), list(color(), { min: 1, max: 8 })])),
  fontFamily: optional(either("Effects.Takes.Font", [word, list(word, { min: 1, max: 8 })])),
  fontSize: optional(either("Effects.Takes.FontSize", [number({ min: 1, max: 256 }), pixelSize()])),
  fontStyle: optional(choice(["normal", "italic", "oblique"])),
  fontVariant: optional(choice(["normal", "small-caps"])),
  fontWeight: optional(string({ min: 1, max: 10 })),
  align: optional(choice(["left", "center", "right", "justify"])),
  stroke: optional(color()),
  strokeThickness: upTo(64),
  lineJoin: optional(choice(["miter", "round", "bevel"])),
  miterLimit: upTo(64),
  letterSpacing: optional(number({ min: -64, max: 64 })),
  lineHeight: upTo(512),
  padding: upTo(64),
  wordWrap: optional(boolean()),
  wordWrapWidth: optional(number({ min: 50, max: 4096 })),
  dropShadow: optional(boolean()),
  dropShadowColor: optional(color()),
  dropShadowAlpha: upTo(1),
  dropShadowAngle: optional(number()),
  dropShadowBlur: upTo(64),
  dropShadowDistance: upTo(64),
};

/** Such as "32px". */
function pixelSize() {
  return v.pipe(v.string(), v.regex(/^\d{1,3}(\.\d+)?px$/), v.transform(parseFloat), v.minValue(1), v.maxValue(256));
}
