import { isObject } from "../math/objects";
import { foundryGlobals } from "./globals";

/** In place of a level: it shows on whichever one is viewed. */
export const EVERY_LEVEL = "all";

export interface Level {
  id: string;
  name?: string;
  elevation: { base?: number | null; bottom: number | null; top: number | null };
  visibility?: { levels: Iterable<string> };
}

/** The level that something plays on. */
export interface Home {
  /** Undefined on V13, and for what shows on whichever level is viewed. */
  readonly level: string | undefined;
  /** Whether a name or a token settles the level. Otherwise a place's elevation may lie on another. */
  readonly isFixed?: boolean;
  /** Whether all that plays in it would now give away a token that this user cannot see. */
  isSecret?(): boolean;
}

/** A token has one level, and a tile or a Region a set, which is empty for all of them. */
export interface OnLevels {
  level?: string;
  levels?: ReadonlySet<string>;
}

const host = foundryGlobals<{
  canvas?: {
    level?: Level | null;
    scene?: { levels?: Iterable<Level> & { get(id: string): Level | undefined } } | null;
    inferLevelFromElevation?(elevation: number): Level | null | undefined;
  } | null;
}>();

let entered: Home | undefined;

/**
 * Makes floors, walls and Regions those of a home instead of the viewer's, for all code that runs until the next call.
 * Gives the home to enter again afterwards.
 */
export function enterHome(home: Home | undefined): Home | undefined {
  const outer = entered;
  entered = home;
  return outer;
}

export function atHome<Result>(home: Home, work: () => Result): Result {
  const outer = enterHome(home);
  try {
    return work();
  } finally {
    enterHome(outer);
  }
}

/** Outside any effect, this is the viewed level. */
export function currentHome(): Home {
  return entered ?? { level: viewedLevelId() };
}

/** Undefined on V13, which has no levels. */
export function viewedLevelId(): string | undefined {
  return host.canvas?.level?.id;
}

export function sceneLevels(): Level[] {
  return [...(host.canvas?.scene?.levels ?? [])];
}

/** The level of that id; without one, the viewed level. */
export function levelById(id: string | undefined): Level | undefined {
  return id === undefined ? (host.canvas?.level ?? undefined) : host.canvas?.scene?.levels?.get(id);
}

/** From a level, its id or its name. Where there are no levels, as on V13, any of these means no level. */
export function findLevel(given: unknown): string | undefined {
  const [key, levels] = [isObject(given) ? given.id : given, sceneLevels()];
  if (typeof key !== "string") return undefined;
  const found = levels.find(({ id }) => id === key) ?? levels.find(({ name }) => name === key);
  return found?.id ?? (key === EVERY_LEVEL || !levels.length ? EVERY_LEVEL : undefined);
}

function holds(level: Level | undefined, elevation: number): boolean {
  return (
    level !== undefined && (level.elevation.bottom ?? -Infinity) <= elevation && elevation < (level.elevation.top ?? Infinity)
  );
}

/** Foundry's own search knows only the levels in view, so it serves only what has no level. */
export function levelAtElevation(elevation: number, { level, isFixed }: Home = currentHome()): string | undefined {
  if (!host.canvas?.level) return undefined;
  if (level === undefined) return host.canvas.inferLevelFromElevation?.(elevation)?.id;
  if (isFixed || holds(levelById(level), elevation)) return level;
  for (const other of host.canvas.scene?.levels ?? []) if (holds(other, elevation)) return other.id;
  return level;
}

export function liesOnLevel({ levels }: OnLevels, level = viewedLevelId()): boolean {
  return level === undefined || !levels?.size || levels.has(level);
}

/** A scene object's level: of several, the `preferred` one. Undefined for what is on all levels. */
export function levelOf(document: OnLevels, preferred = viewedLevelId()): string | undefined {
  if (!document.levels?.size) return document.level;
  return liesOnLevel(document, preferred) ? preferred : [...document.levels][0];
}

/** Where an effect without an elevation lies: on V14, elevation 0 can be beneath its floor. */
export function floorElevation(level = entered?.level): number {
  const { base, bottom, top } = levelById(level)?.elevation ?? {};
  if (Number.isFinite(base)) return base as number;
  return Number.isFinite(bottom) ? (bottom as number) : Math.min(0, (top ?? Infinity) - 1);
}

/** Where weather lies: above everything, or beneath the next floor where its level is seen from another. */
export function skyElevation(level: string | undefined): number {
  return level === undefined || level === viewedLevelId() ? Infinity : (levelById(level)?.elevation.top ?? Infinity) - 0.001;
}

/** Whether a level is the viewed one or can be seen from it. What has no level shows everywhere. */
export function isLevelShown(levelId: string | undefined): boolean {
  const viewed = host.canvas?.level;
  if (!viewed || levelId === undefined || levelId === viewed.id) return true;
  for (const id of viewed.visibility?.levels ?? []) if (id === levelId) return true;
  return false;
}
