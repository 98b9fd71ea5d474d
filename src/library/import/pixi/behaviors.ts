import * as v from "valibot";
import { isObject } from "../../../math/objects";
import type { Path } from "../../../schema/error";
import { number, point, string } from "../../../schema/kinds";
import { converted, either, list, optional, options } from "../../../schema/structures";
import { didYouMean } from "../../../schema/suggest";
import { amount, chainArea, chains, flag, rectangleArea, torusArea } from "../common";
import type { Notes } from "../notes";
import { between, type Ramp } from "../ramp";
import { emitterEntries, hexColor, ignored, valueList, withLeast, type EmitterConfig, type Model } from "./model";

type Reader = (config: unknown, notes: Notes, path: Path) => Model;

const MAX_TEXTURES = 256;

function reader<Entries extends v.ObjectEntries>(
  entries: Entries,
  read: (config: v.InferOutput<v.ObjectSchema<Entries, undefined>>, notes: Notes, path: Path) => Model,
): Reader {
  return (config, notes, path) => read(notes.read(options(entries), config ?? {}, path), notes, path);
}

const zero = amount(0);
const bounds = { min: number(), max: number() };
const drawn = (min: number, max: number): Ramp => ({ curve: between(1), factor: [min, max] });
const texture = string({ max: Infinity });
const frames = either("Takes.Texture", [
  converted(texture, (name) => ({ texture: name, count: 1 })),
  options({ texture: optional(texture), count: amount(1) }),
]);
const animation = options({
  framerate: optional(either("Takes.Number", [number(), converted(v.literal("matchLife"), () => -1)]), 0),
  loop: flag,
  textures: list(frames),
});

/** A name without a file type is a key in another game's texture cache. */
function files(names: (string | null | undefined)[], notes: Notes): Model {
  const textures = names.filter((name): name is string => {
    const isFile = name != null && name.length <= 2048 && /^(vfx|data):|\.\w{3,5}([?#]|$)/.test(name);
    if (name != null && !isFile) notes.warn("NoFile", name);
    return isFile;
  });
  return { textures: textures.slice(0, notes.clamp("textures.length", textures.length, 0, MAX_TEXTURES)) };
}

function animated({ framerate, loop, textures }: v.InferOutput<typeof animation>, notes: Notes): Model {
  const names = textures.flatMap(({ texture, count }) =>
    Array<typeof texture>(Math.ceil(notes.clamp("count", count || 1, 1, MAX_TEXTURES))).fill(texture),
  );
  const fps = framerate < 0 ? undefined : notes.clamp("framerate", framerate || 60, 0.001, 1000);
  return { ...files(names, notes), flipbook: { fps, loop: loop && framerate >= 0 } };
}

/** In any letter case, and with stray spaces. */
export function findNamed<Value>(known: Record<string, Value>, name: unknown): Value | undefined {
  const wanted = typeof name === "string" && name.trim().toLowerCase();
  return Object.entries(known).find(([key]) => key.toLowerCase() === wanted)?.[1];
}

function readNamed(readers: Record<string, Reader>, type: string, ...[config, notes, path]: Parameters<Reader>): Model {
  const read = findNamed(readers, type);
  if (!read) notes.warn("UnknownType", type, { hint: didYouMean(type, Object.keys(readers)) });
  return read?.(config, notes, path) ?? {};
}

const torus = reader({ x: zero, y: zero, radius: number(), innerRadius: zero, affectRotation: flag }, (ring) => ({
  area: torusArea(ring.x, ring.y, [ring.innerRadius, ring.radius]),
  radial: ring.affectRotation,
}));

const shapes: Record<string, Reader> = {
  torus,
  circle: torus,
  rect: reader({ x: zero, y: zero, w: zero, h: zero }, ({ x, y, w, h }) => ({ area: rectangleArea(x, y, w, h) })),
  polygonalChain: (data, notes, path) => ({ area: chainArea(notes.read(chains, data ?? [], path)) }),
};

const speed = { speed: valueList(), minMult: amount(1) };

const behaviors: Record<string, Reader> = {
  alpha: reader({ alpha: valueList() }, (config) => config),
  alphaStatic: reader({ alpha: number() }, ({ alpha }) => ({ alpha: { curve: between(alpha) } })),
  color: reader({ color: valueList(true) }, (config) => config),
  colorStatic: reader({ color: hexColor }, ({ color }) => ({ color: { curve: between(color) } })),
  scale: reader({ scale: valueList(), minMult: amount(1) }, ({ scale, minMult }) => ({ scale: withLeast(scale, minMult) })),
  scaleStatic: reader(bounds, ({ min, max }) => ({ scale: drawn(min, max) })),
  blendMode: reader({ blendMode: optional(string(), "normal") }, (config) => config),
  moveSpeed: reader(speed, ({ speed, minMult }) => ({ speed: withLeast(speed, minMult) })),
  moveSpeedStatic: reader(bounds, ({ min, max }) => ({ speed: drawn(min, max) })),
  movePath: reader({ ...speed, path: ignored }, ({ speed, minMult }, notes) => {
    notes.warn("Path", "movePath");
    return { speed: withLeast(speed, minMult) };
  }),
  moveAcceleration: reader({ accel: point(), minStart: zero, maxStart: zero, rotate: flag, maxSpeed: zero }, (config) => ({
    speed: drawn(config.minStart, config.maxStart),
    acceleration: config.accel,
    turnsWithCourse: config.rotate,
    maxSpeed: config.maxSpeed,
  })),
  rotation: reader({ minStart: zero, maxStart: zero, minSpeed: zero, maxSpeed: zero, accel: zero }, (config) => ({
    angle: [config.minStart, config.maxStart],
    spin: [config.minSpeed, config.maxSpeed],
    spinAcceleration: config.accel,
  })),
  rotationStatic: reader(bounds, ({ min, max }) => ({ angle: [min, max] })),
  noRotation: reader({ rotation: zero }, ({ rotation }) => ({ fixedRotation: rotation })),
  spawnPoint: reader({}, () => ({})),
  spawnBurst: reader({ start: zero, spacing: zero, distance: zero }, (burst) => ({ burst })),
  spawnShape: reader({ type: string(), data: ignored }, ({ type, data }, notes, path) =>
    readNamed(shapes, type, data, notes, [...path, "data"]),
  ),
  textureSingle: reader({ texture: optional(texture) }, ({ texture }, notes) => files([texture], notes)),
  textureRandom: reader({ textures: list(texture) }, ({ textures }, notes) => files(textures, notes)),
  textureOrdered: reader({ textures: list(texture) }, ({ textures }, notes) => {
    if (textures.length > 1) notes.warn("Random", "textureOrdered");
    return files(textures, notes);
  }),
  animatedSingle: reader({ anim: animation }, ({ anim }, notes) => animated(anim, notes)),
  animatedRandom: reader({ anims: list(animation, { min: 1 }) }, ({ anims }, notes) => {
    if (anims.length > 1) notes.warn("FirstOnly", "animatedRandom", { count: 1 });
    return animated(anims[0], notes);
  }),
};

export function hasKnownBehavior(given: unknown): boolean {
  return Array.isArray(given) && given.some((item) => isObject(item) && findNamed(behaviors, item.type));
}

export function readBehaviors(data: unknown, notes: Notes): EmitterConfig & Model {
  const config = notes.read(options({ ...emitterEntries, behaviors: list(options({ type: string(), config: ignored })) }), data);
  const model: Model = {};
  for (const [index, { type, config: given }] of config.behaviors.entries()) {
    const part = readNamed(behaviors, type, given, notes, ["behaviors", index, "config"]);
    if (Object.keys(part).some((key) => key in model)) notes.warn("Replaces", type);
    Object.assign(model, part);
  }
  return { ...config, ...model };
}
