import type { Point } from "../../../math/geometry";
import type { PlainObject } from "../../../math/objects";
import { chainArea, rectangleArea, ringArea } from "../common";
import type { Notes } from "../notes";
import type { ParticleConfig, Shape } from "./schema";

const MAX_GENERATORS = 16;

/** Where one generator spawns, and its part of all the particles. */
export interface Source {
  area?: PlainObject;
  part: number;
}

type Line = [Point, Point];

/** By its keys, since the names of the types differ between versions. */
function areaOf({ type, x, y, width, height, outerRadius, innerRadius, startAngle, endAngle, chain }: Shape): PlainObject {
  if (/^point$/i.test(type)) return { x, y };
  if (chain) return chainArea(chain);
  if (width != null) return rectangleArea(x, y, width, height);
  if (outerRadius == null) return { x, y };
  const [minAngle, maxAngle] = [startAngle, endAngle || 360].sort((a, b) => a - b);
  return { ...ringArea(x, y, [innerRadius, outerRadius]), ...(maxAngle - minAngle < 360 && { minAngle, maxAngle }) };
}

/** The library gives each line of a chain the same number of particles, where ours go by length. */
function piecesOf(shape: Shape, fillsBoxes: boolean, room: number, notes: Notes): PlainObject[] {
  const whole = areaOf(shape);
  const lines = ((whole.path ?? []) as Point[][]).flatMap((chain) => chain.slice(1).map((to, at): Line => [chain[at], to]));
  const lengths = lines.map(([from, to]) => Math.hypot(to.x - from.x, to.y - from.y));
  const hasBoxes = fillsBoxes && lines.some(([from, to]) => from.x !== to.x && from.y !== to.y);
  if (!hasBoxes && lengths.every((length) => Math.abs(length - lengths[0]) <= length / 50)) return [whole];
  if (lines.length > room) {
    notes.warn("ChainEven", "chain");
    return [whole];
  }
  if (!hasBoxes) return lines.map((line) => chainArea([line]));
  notes.warn("ChainBoxes", "chain");
  return lines.map(([from, to]) => rectangleArea(from.x, from.y, to.x - from.x, to.y - from.y));
}

/**
 * A generator has one area, so each of several shapes gets its own, unless they are all points. Version 0.16 draws
 * the x and the y on a chain's line apart (`fillsBoxes`).
 */
export function areasOf({ spawnShape }: ParticleConfig, fillsBoxes: boolean, notes: Notes): Source[] {
  const all = spawnShape?.shape ?? [];
  for (const { type } of all)
    if (!/^(\d?|point|rectangle|torus|polygon\w*|chain)$/i.test(type)) notes.warn("UnknownType", type, { hint: "" });
  const areas = all.map(areaOf);
  const arePoints = areas.every((area) => Object.keys(area).join() === "x,y");
  if (spawnShape?.isGroupWave && (areas.length > 1 || !arePoints)) notes.warn("Left", "isGroupWave");
  if (arePoints) return [{ area: areas.length > 1 ? { points: areas } : areas[0], part: 1 }];
  if (all.length > MAX_GENERATORS) notes.warn("FirstOnly", "spawnShape", { count: MAX_GENERATORS });
  const shapes = all.slice(0, MAX_GENERATORS);
  let spare = MAX_GENERATORS - shapes.length;
  return shapes.flatMap((shape) => {
    const pieces = piecesOf(shape, fillsBoxes, spare + 1, notes);
    spare -= pieces.length - 1;
    return pieces.map((area) => ({ area, part: 1 / shapes.length / pieces.length }));
  });
}
