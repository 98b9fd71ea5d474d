import * as v from "valibot";
import { text } from "../../host/text";
import { WALL_TYPES } from "../../host/walls";
import { EASING_NAMES } from "../../math/easing";
import { RANGES } from "../../runtime/database-entry";
import { described, descriptionOf } from "../../schema/describe";
import { blendMode, boolean, choice, color, filePath, number, point, range, string } from "../../schema/kinds";
import { checked, converted, either, list, oneOrMany, optional, options, tag } from "../../schema/structures";
import { material } from "../../shading/material";
import { area, Area } from "../area";
import type { DataOf } from "../component-schema";
import { textStyleEntries } from "../parts/text-style";
import { trim } from "../parts/trim";
import { fadeEntries, lastingEntries } from "../parts/visual";
import { Place, place } from "../place";

const between = (min: number, max: number) => number({ min, max });
const flag = (fallback = false) => optional(boolean(), fallback);
const length = between(0, 100_000);
const share = between(0, 1);
const factor = between(-1000, 1000);
const milliseconds = between(0, 3_600_000);
const name = optional(string({ min: 1, max: 100 }));
const ORIGIN = { x: 0, y: 0 };
const MIDDLE = { x: 0.5, y: 0.5 };

/** `{x, y}`, or one number for both. */
function pair(fallback: number) {
  return either("Effects.Takes.Scale", [
    converted(factor, (both) => ({ x: both, y: both })),
    options({ x: optional(factor, fallback), y: optional(factor, fallback) }),
  ]);
}

/** Also by the names of easings.net, such as "easeOutCubic". */
export function ease() {
  const known = choice(EASING_NAMES);
  const unprefixed = v.transform((given: string) => given.replace(/^ease(?=in|out)/i, ""));
  return described(v.pipe(v.string(), unprefixed, known), descriptionOf(known));
}

/** The first form is for the studio, which shows its fields. */
const placeOrArea = either({ kind: "place", takes: () => text("Effects.Takes.Place") }, [
  converted(options({ x: number(), y: number() }), (spot) => new Place(spot)),
  place(),
  area(),
]);

export const TWEENED = ["x", "y", "rotation", "scale", "scaleX", "scaleY"] as const;
const PROPERTIES = [...TWEENED, "width", "height", "alpha", "volume", ...TWEENED.map((key) => `frame.${key}`)];

const tween = options({
  property: either("Effects.Takes.TweenProperty", [
    choice(PROPERTIES),
    described(v.pipe(v.string(), v.maxLength(150), v.regex(/^(filters|shapes)\..+\.\w+$/)), { kind: "string" }),
  ]),
  from: optional(number()),
  to: optional(number()),
  values: optional(list(number(), { min: 1, max: 1000 })),
  duration: optional(milliseconds, 1000),
  delay: optional(between(-3_600_000, 3_600_000), 0),
  ease: optional(ease(), "linear"),
  fromEnd: flag(),
  loop: optional(either("Effects.Takes.Rounds", [number({ min: 0, integer: true }), boolean()]), false),
  pingPong: flag(),
  mode: optional(choice(["add", "multiply", "set"])),
  hold: flag(),
});

const radius = between(0, 200);
const strength = between(0, 100);

export const COLOR_KEYS = ["hue", "saturate", "brightness", "contrast"] as const;
export const FILTER_TYPES = ["colorMatrix", "glow", "blur", "noise"] as const;

const filter = either("Effects.Takes.Filter", [
  options({
    type: tag("colorMatrix"),
    name,
    hue: optional(number(), 0),
    saturate: optional(factor, 0),
    brightness: optional(factor, 1),
    contrast: optional(factor, 0),
    /** Applies only these, in this order and with Sequencer's arithmetic. */
    order: optional(described(list(choice(COLOR_KEYS), { max: 4 }), { alias: true })),
  }),
  options({
    type: tag("glow"),
    name,
    color: optional(color(), 0xffffff),
    distance: optional(radius, 10),
    outerStrength: optional(strength, 4),
    innerStrength: optional(strength, 0),
    alpha: optional(share, 1),
    knockout: flag(),
    // Sequencer's filter needs it.
    quality: optional(described(number(), { alias: true })),
  }),
  options({
    type: tag("blur"),
    name,
    strength: optional(radius, 1),
    blur: optional(described(radius, { alias: true })),
    blurX: optional(radius),
    blurY: optional(radius),
    quality: optional(between(0, 100), 4),
  }),
  options({ type: tag("noise"), name, noise: optional(between(0, 10), 0.5), seed: optional(number()) }),
]);

const shape = options({
  type: choice(["circle", "rectangle", "ellipse", "roundedRect", "polygon"]),
  name,
  radius: optional(length, 0),
  width: optional(length, 0),
  height: optional(length, 0),
  points: optional(list(point(), { min: 2, max: 256 })),
  offset: optional(point(), ORIGIN),
  anchor: optional(pair(0), 0),
  fillColor: optional(color()),
  fillAlpha: optional(share),
  lineSize: optional(length, 0),
  lineColor: optional(color(), 0xffffff),
  alpha: optional(share, 1),
  isMask: flag(),
});

const content = string({ max: 500 });
const lettering = options({ content, anchor: optional(pair(0.5), 0.5), ...textStyleEntries });
const fit = options({ scale: optional(factor, 1), uniform: flag(), tokenScale: flag() });
const screen = options({
  anchor: optional(pair(0.5), MIDDLE),
  position: optional(point(), ORIGIN),
  scale: optional(pair(1), 1),
  fitX: flag(),
  fitY: flag(),
  ratioX: flag(),
  ratioY: flag(),
});
const mirror = optional(either("Effects.Takes.Mirror", [boolean(), choice(["random"])]), false);
const files = oneOrMany(filePath("texture"), { min: 1, max: 256 });
const ranged = checked(
  options(Object.fromEntries(Object.keys(RANGES).map((key) => [key, optional(files)]))),
  "Effects.Takes.SpriteTexture",
  (given) => Object.values(given).some(Boolean),
);
const isObjectOrArea = (given: Place) => given instanceof Area || given.document !== undefined;

export const spriteEntries = {
  texture: optional(either("Effects.Takes.SpriteTexture", [filePath("texture"), files, described(ranged, { alias: true })])),
  copy: optional(checked(place(), "Effects.Takes.Copy", ({ document }) => /^(Token|Tile)$/.test(document?.documentName ?? ""))),
  text: optional(either("Effects.Takes.Text", [lettering, converted(content, (only) => v.parse(lettering, { content: only }))])),
  shapes: optional(oneOrMany(shape, { max: 32 }), []),
  template: optional(
    options({ gridSize: optional(between(1, 10_000)), startPoint: optional(number()), endPoint: optional(number()) }),
  ),

  position: optional(placeOrArea),
  offset: optional(point(), ORIGIN),
  localOffset: optional(point(), ORIGIN),
  align: optional(
    choice(["center", "top-left", "top", "top-right", "left", "right", "bottom-left", "bottom", "bottom-right"]),
    "center",
  ),
  edge: optional(choice(["on", "inner", "outer"]), "on"),
  followRotation: flag(),
  followAlpha: flag(),
  target: optional(placeOrArea),
  targetOffset: optional(point(), ORIGIN),
  targetLocalOffset: optional(point(), ORIGIN),
  followTarget: flag(),
  aim: optional(choice(["stretch", "stretchX", "tile", "turn", "move", "slide"]), "stretch"),
  aimRotation: optional(number(), 0),
  move: optional(
    options({
      speed: optional(number({ min: 0, above: true })),
      ease: optional(ease(), "linear"),
      delay: optional(milliseconds, 0),
    }),
    {},
  ),
  screen: optional(either("Effects.Takes.Screen", [converted(boolean(), (isOn) => (isOn ? v.parse(screen, {}) : null)), screen])),

  size: optional(either("Effects.Takes.Size", [length, options({ w: optional(length), h: optional(length) })])),
  fit: optional(either("Effects.Takes.Fit", [converted(factor, (scale) => v.parse(fit, { scale })), fit])),
  scale: optional(pair(1), 1),
  mirrorX: mirror,
  mirrorY: mirror,
  rotation: optional(range(), 0),
  anchor: optional(pair(0.5)),
  spriteOffset: optional(point(), ORIGIN),
  spriteRotation: optional(range(), 0),
  spriteAnchor: optional(pair(0.5)),
  upright: flag(),

  tint: optional(color()),
  alpha: optional(share, 1),
  blend: optional(blendMode(), "normal"),
  material: optional(material),
  filters: optional(oneOrMany(filter, { max: 8 }), []),
  mask: optional(oneOrMany(checked(placeOrArea, "Effects.Takes.SpriteMask", isObjectOrArea), { max: 64 }), []),
  walls: optional(either("Effects.Takes.Walls", [converted(boolean(), (isOn) => (isOn ? "move" : null)), choice(WALL_TYPES)])),

  duration: optional(number({ min: 0 })),
  rate: optional(between(0.0625, 16), 1),
  trim: optional(trim, {}),
  repeat: flag(true),
  passes: optional(number({ min: 1, max: 10_000, integer: true })),
  repeatDelay: optional(milliseconds, 0),
  linger: optional(between(0, 60_000), 0),
  ...fadeEntries,
  ...lastingEntries,
  volume: optional(share, 0),
  tweens: optional(oneOrMany(tween, { max: 32 }), []),

  sortLayer: optional(number()),
  sort: optional(number()),
  elevation: optional(number(), 0),
  absoluteElevation: flag(),
  aboveInterface: flag(),
};

export type SpriteOptions = DataOf<typeof spriteEntries>;
export type Tween = v.InferOutput<typeof tween>;
export type FilterOptions = v.InferOutput<typeof filter>;
export type DrawnShape = v.InferOutput<typeof shape>;
