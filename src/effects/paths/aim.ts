import { gridSize } from "../../host/canvas";
import { isToken, livePlaceable } from "../../host/placeables";
import type { WallType } from "../../host/walls";
import { TAU, type Point } from "../../math/geometry";
import { Random, toSeed } from "../../math/random";
import { rotated } from "../../math/shapes";
import { choice } from "../../schema/kinds";
import { optional } from "../../schema/structures";
import { Place } from "../place";
import { VFXPath } from "./path";
import { endAtWall } from "./walls";

/** An unknown one reaches its target, which shows neither harm nor escape. */
export const OUTCOMES = ["hit", "miss", "critical", "unknown"] as const;
export type Outcome = (typeof OUTCOMES)[number];

export const outcomeEntry = optional(choice(OUTCOMES), "hit");

/** In grid spaces: how far a miss clears its target's edge, and how far it flies on. */
const CLEARANCE = [0.2, 0.45] as const;
const OVERSHOOT = [1.2, 2.2] as const;
/** As shares of a token's radius: where else on it an attack may start or land. */
const RINGS = [0.45, 0.85];
const POINTS_PER_RING = 8;

export interface Shot {
  origin: Place;
  target: Place;
  walls?: WallType | null;
  outcome: Outcome;
}

export interface Aim {
  origin: Place;
  /** Where it goes: a point of the target or, for a miss, beyond it. */
  target: Place;
  /** Whether it is a miss that gets as far as its target. */
  passes: boolean;
}

function radiusOf({ document }: Place): number {
  const { w = 0, h = 0 } = (document && isToken(document) && livePlaceable(document)) || {};
  return Math.min(w, h) / 2;
}

export function isOpen(from: Point, to: Point, walls: WallType | null | undefined): boolean {
  const line = new VFXPath([from, to]);
  return endAtWall(line, walls) === line;
}

/** Points of a token from its middle outwards, without those that a wall parts from it. */
function pointsOf(place: Place, walls: WallType): Place[] {
  const radius = place.isShifted ? 0 : radiusOf(place);
  const around = (radius ? RINGS : []).flatMap((share) =>
    Array.from({ length: POINTS_PER_RING }, (_, index) =>
      place.shifted({ ...rotated({ x: radius * share, y: 0 }, (TAU * index) / POINTS_PER_RING) }),
    ),
  );
  return [place, ...around.filter((point) => isOpen(place, point, walls))];
}

/** The most central line between two tokens that no wall crosses. */
function openLine({ origin, target, walls }: Shot): [Place, Place] | undefined {
  if (!walls || isOpen(origin, target, walls)) return [origin, target];
  const ends = pointsOf(target, walls);
  const end = ends.find((point) => isOpen(origin, point, walls));
  if (end) return [origin, end];
  // An attacker may also lean round a corner.
  const start = pointsOf(origin, walls).find((point) => isOpen(point, target, walls));
  return start && [start, target];
}

/** 1 where a miss passes on the right of its target, seen from the attacker, and -1 on the left. */
export function missSide(seed: number | string): number {
  return toSeed(seed, "side") & 1 ? 1 : -1;
}

/** The seed is the effect's, so that all its components, on every client, miss the same way. */
export function aim(shot: Shot, seed: number | string): Aim {
  const line = openLine(shot);
  const [origin, target] = line ?? [shot.origin, shot.target];
  if (!line || shot.outcome !== "miss") return { origin, target, passes: false };

  const random = new Random(toSeed(seed, "miss"));
  const side = missSide(seed);
  const aside = (radiusOf(target) || gridSize() / 2) + random.between(...CLEARANCE) * gridSize();
  const onward = random.between(...OVERSHOOT) * gridSize();
  const [dx, dy] = [shot.target.x - origin.x, shot.target.y - origin.y];
  const distance = Math.hypot(dx, dy);
  const lines = [side, -side].map((sign) => {
    const angle = Math.atan2(dy, dx) + sign * Math.asin(Math.min(aside / distance, 0.8));
    const { x, y } = rotated({ x: distance + onward, y: 0 }, angle);
    return endAtWall(new VFXPath([origin, { ...target, x: origin.x + x, y: origin.y + y }]), shot.walls);
  });
  // It takes the other side where a wall would stop it short.
  const flown = lines[0].pathLength < distance && lines[1].pathLength > lines[0].pathLength ? lines[1] : lines[0];
  const end = flown.interpolatedPoint(1);
  const beyond = target.document
    ? target.shifted({ x: end.x - target.x, y: end.y - target.y })
    : new Place({ ...target, x: end.x, y: end.y });
  return { origin, target: beyond, passes: true };
}
