import type { Container, DisplayObject, Texture } from "pixi.js";
import * as v from "valibot";
import { PIXI } from "../../host/pixi";
import { toDocument } from "../../host/placeables";
import { WALL_TYPES } from "../../host/walls";
import { changing } from "../../schema/changing";
import { described } from "../../schema/describe";
import {
  blendMode,
  boolean,
  callback,
  choice,
  color,
  filePath,
  live,
  number,
  point,
  rectangle,
  string,
} from "../../schema/kinds";
import { converted, either, list, oneOrMany, optional, options } from "../../schema/structures";
import { material } from "../../shading/material";
import { absoluteArea } from "./area";
import { switchable } from "./motion";
import { tint, value } from "./values";

export const texture = either("Takes.Texture", [
  filePath("texture"),
  live<Texture>("Takes.Texture", (given) => given instanceof PIXI.Texture),
]);

const milliseconds = number({ min: 0 });
const blurIntensity = number({ min: 0, max: 200 });
const blur = options({
  enabled: optional(boolean(), true),
  intensity: optional(blurIntensity, 8),
  quality: optional(number({ min: 1, max: 16, integer: true })),
});
const cells = number({ min: 1, max: 64, integer: true });
const flipbook = options({
  fps: optional(number({ min: 0, above: true, max: 1000 })),
  loop: optional(boolean(), true),
  randomStart: optional(boolean(), false),
  columns: optional(cells, 1),
  rows: optional(cells, 1),
  frames: optional(number({ min: 1, max: 4096, integer: true })),
});
/** How the walls are swept from a point. */
export const sweepEntries = {
  type: optional(choice(WALL_TYPES), "move"),
  radius: optional(number({ min: 0 })),
  angle: optional(number({ min: 0, max: 360 })),
  rotation: optional(number()),
  elevation: optional(number()),
  level: optional(string()),
};
const reach = options({ x: optional(number()), y: optional(number()), ...sweepEntries });
const regions = oneOrMany(
  either("Takes.Region", [
    string({ min: 1 }),
    live<object>("Takes.Region", (given) => toDocument(given)?.documentName === "Region"),
  ]),
  { max: 256 },
);
const debugTint = options({
  mode: optional(choice(["random", "palette", "byTexture"]), "random"),
  palette: optional(list(color(), { max: 64 }), []),
});
const debug = options({
  stats: optional(boolean(), false),
  profile: optional(boolean(), false),
  useWhiteTexture: optional(boolean(), false),
  tint: optional(either("Takes.DebugTint", [debugTint, switchable(debugTint)])),
});

/** The options that say how particles are drawn. */
export const lookEntries = {
  textures: optional(oneOrMany(texture, { max: 256 }), []),
  particleAnchor: optional(either("Takes.Point", [point(), converted(number(), (both) => ({ x: both, y: both }))])),
  flipbook: optional(either("Takes.Flipbook", [flipbook, switchable(flipbook)])),
  fade: optional(
    either("Takes.Fade", [
      options({ in: optional(milliseconds, 0), out: optional(milliseconds, 0) }),
      converted(milliseconds, (both) => ({ in: both, out: both })),
    ]),
    {},
  ),
  alpha: optional(value({ min: 0 }), 1),
  scale: optional(either("Takes.Scale", [value(), options({ x: optional(value(), 1), y: optional(value(), 1) })]), 1),
  size: optional(value({ min: 0 })),
  stretch: optional(number({ min: 0, max: 100 }), 0),
  tint: optional(tint, 0xffffff),
  material: optional(material),
  altitude: optional(changing({ min: 0, max: 0.9 })),
  blend: optional(blendMode(), "normal"),
  blur: optional(
    either("Takes.Blur", [blur, converted(blurIntensity, (intensity) => v.parse(blur, { intensity })), switchable(blur)]),
  ),
  clip: optional(
    either("Takes.Clip", [
      converted(boolean(), (enabled) => ({ enabled, rect: undefined })),
      converted(rectangle(), (rect) => ({ enabled: true, rect })),
      options({ enabled: optional(boolean()), rect: optional(rectangle()) }),
    ]),
  ),
  mask: optional(
    either("Takes.Mask", [
      live<DisplayObject>("Takes.Mask", (given) => given instanceof PIXI.DisplayObject && !toDocument(given)),
      absoluteArea,
      converted(rectangle(), ({ x, y, width, height }) => ({
        form: "pixi" as const,
        shape: new PIXI.Rectangle(x, y, width, height),
      })),
    ]),
  ),
  pointSourceMask: optional(
    either("Takes.PointSourceMask", [
      reach,
      switchable(reach),
      live<{ points: number[] }>("Takes.PointSourceMask", (given) => given instanceof PIXI.Polygon),
      options({ points: list(number(), { max: 20_000 }) }),
    ]),
  ),
  regions: optional(options({ inside: optional(regions), outside: optional(regions) })),
  elevation: optional(number()),
  sort: optional(number(), 0),
  sortLayer: optional(number()),
  level: optional(string()),
  weather: optional(boolean(), false),
  aboveLighting: optional(boolean(), false),
  reveal: optional(boolean(), false),
  container: optional(live<Container>("Takes.Container", (given) => given instanceof PIXI.Container)),
  shaderClass: optional(
    live<abstract new (...args: never[]) => object>("Takes.ShaderClass", (given) => typeof given === "function"),
  ),
  particleFactory: optional(callback<(data: unknown) => DisplayObject>()),
  debug: optional(
    described(either("Takes.Debug", [debug, converted(boolean(), (stats) => v.parse(debug, { stats }))]), { alias: true }),
  ),
};
