import { levelAtElevation } from "../../host/levels";
import { blockingWalls, wallRevision, type WallType } from "../../host/walls";
import { scratchPoint } from "../../math/scratch";
import { SegmentGrid, Sweep } from "../../math/segment-grid";
import type { Settings } from "../options/settings";
import type { ParticleEvents } from "../events";
import type { Site } from "../site";
import { DRAW, LAUNCH, STATE, STUCK, VELOCITY_X, VELOCITY_Y, X, Y, type ParticleStore } from "../store";
import { HIT_WALL, type Chunk } from "../chunk";

type Walls = NonNullable<Settings["walls"]>;

/** A particle rests this far short of the wall that it hit. */
const GAP_PX = 0.05;
const MOST_BOUNCES = 8;

const sweep = new Sweep();
const check = new Sweep();
/** Where the last hit left its particle, in scene coordinates, and the share of its step that was left. */
const hit = scratchPoint("left");
const grids = new Map<string | undefined, Partial<Record<WallType, SegmentGrid>>>();
let gridsRevision = -1;

/** One index for all generators on a level, rebuilt after a wall or door changes. */
function gridOf(type: WallType, level: string | undefined): SegmentGrid {
  if (gridsRevision !== wallRevision()) grids.clear();
  gridsRevision = wallRevision();
  let byType = grids.get(level);
  if (!byType) grids.set(level, (byType = {}));
  return (byType[type] ??= new SegmentGrid(blockingWalls(type, level)));
}

/** Notes where particles are before anything moves them. */
export function markStart(store: ParticleStore, chunk: Chunk): void {
  const { draw } = store;
  const { from, to, start } = chunk;
  const stuck = store.existingColumn(STUCK);
  for (let index = from; index < to; index++) {
    start[2 * (index - from)] = draw[index * DRAW + X];
    start[2 * (index - from) + 1] = draw[index * DRAW + Y];
    if (stuck?.[index]) chunk.hold(index);
  }
}

/** Tests each particle's whole move, so none can pass a wall at any speed. */
export function collide(store: ParticleStore, site: Site, chunk: Chunk, walls: Walls, events: ParticleEvents): void {
  const grid = gridOf(walls.type, levelAtElevation(site.elevation, site.home));
  const { x: left, y: top } = site.viewport.bounds;
  const { from, to, start } = chunk;
  for (let index = from; index < to; index++) {
    sweep.fromX = start[2 * (index - from)] + left;
    sweep.fromY = start[2 * (index - from) + 1] + top;
    sweep.toX = store.draw[index * DRAW + X] + left;
    sweep.toY = store.draw[index * DRAW + Y] + top;
    if (!grid.cast(sweep)) continue;
    backOff(site, grid);
    events.event.x = hit.x;
    events.event.y = hit.y;
    events.event.time = store.now - hit.left * chunk.seconds[index - from] * 1000;
    if (walls.response === "bounce") bounce(store, site, index, grid, walls);
    else if (walls.response === "kill") chunk.end(index, HIT_WALL);
    else stick(store, index);
    store.draw[index * DRAW + X] = hit.x - left;
    store.draw[index * DRAW + Y] = hit.y - top;
    if (events.isWanted) events.trigger("wall", index);
  }
}

function stick(store: ParticleStore, index: number): void {
  store.column(STUCK)[index] = 1;
  store.existingColumn(LAUNCH)?.fill(0, 3 * index, 3 * index + 2);
  store.state[index * STATE + VELOCITY_X] = store.state[index * STATE + VELOCITY_Y] = 0;
}

/** Sets `hit` to a point just short of the wall that is still on this side once it is stored as a 32-bit float. */
function backOff({ viewport: { bounds } }: Site, grid: SegmentGrid): void {
  const moveX = sweep.toX - sweep.fromX;
  const moveY = sweep.toY - sweep.fromY;
  const share = Math.max(0, sweep.share - GAP_PX / Math.sqrt(moveX * moveX + moveY * moveY));
  check.fromX = sweep.fromX;
  check.fromY = sweep.fromY;
  check.toX = Math.fround(sweep.fromX + moveX * share - bounds.x) + bounds.x;
  check.toY = Math.fround(sweep.fromY + moveY * share - bounds.y) + bounds.y;
  const isClear = !grid.cast(check);
  hit.x = isClear ? check.toX : check.fromX;
  hit.y = isClear ? check.toY : check.fromY;
  hit.left = 1 - sweep.share;
}

function bounce(store: ParticleStore, site: Site, index: number, grid: SegmentGrid, walls: Walls): void {
  const { settings, viewport } = site;
  const { bounds } = viewport;
  const { state } = store;
  const launch = store.existingColumn(LAUNCH);
  const rebound = 1 + (walls.restitution ?? settings.constraints.restitution);
  for (let bounces = 0; bounces < MOST_BOUNCES; bounces++) {
    const { normalX, normalY } = sweep;
    const into = state[index * STATE + VELOCITY_X] * normalX + state[index * STATE + VELOCITY_Y] * normalY;
    if (into < 0) {
      state[index * STATE + VELOCITY_X] -= rebound * into * normalX;
      state[index * STATE + VELOCITY_Y] -= rebound * into * normalY;
    }
    if (into < 0 && launch) {
      const launchInto = launch[3 * index] * normalX + launch[3 * index + 1] * normalY;
      launch[3 * index] -= rebound * launchInto * normalX;
      launch[3 * index + 1] -= rebound * launchInto * normalY;
    }
    const restX = (sweep.toX - sweep.fromX) * hit.left;
    const restY = (sweep.toY - sweep.fromY) * hit.left;
    const restInto = rebound * (restX * normalX + restY * normalY);
    sweep.fromX = hit.x;
    sweep.fromY = hit.y;
    sweep.toX = Math.fround(hit.x + restX - restInto * normalX - bounds.x) + bounds.x;
    sweep.toY = Math.fround(hit.y + restY - restInto * normalY - bounds.y) + bounds.y;
    if (!grid.cast(sweep)) {
      hit.x = sweep.toX;
      hit.y = sweep.toY;
      return;
    }
    backOff(site, grid);
  }
}
