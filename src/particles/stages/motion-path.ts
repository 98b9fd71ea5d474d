import { lookUp, tabulate } from "../../math/curve";
import { easingNamed } from "../../math/easing";
import { turnBetween } from "../../math/geometry";
import { Polyline } from "../../math/polyline";
import { scratchPoint } from "../../math/scratch";
import type { Settings } from "../options/settings";
import type { Origin } from "../origin";
import { DRAW, ROTATION, STATE, VELOCITY_X, VELOCITY_Y, X, Y, type Column, type ParticleStore } from "../store";
import type { Chunk } from "../chunk";

type MotionPath = NonNullable<Settings["motionPath"]>;

/** The path's turn as cosine and sine, the distance along it, and the offset and bearing there. */
const PATH: Column = { width: 6 };
const [COS, SIN, DISTANCE, OFFSET_X, OFFSET_Y, BEARING] = [0, 1, 2, 3, 4, 5];

const prepared = new WeakMap<MotionPath, { line: Polyline; easing: Float32Array }>();
const place = scratchPoint("distance");

function prepare(path: MotionPath) {
  let ready = prepared.get(path);
  if (!ready) prepared.set(path, (ready = { line: new Polyline([path.points]), easing: tabulate(easingNamed(path.easing)) }));
  return ready;
}

/**
 * Moves particles along a path from where each was born. By life, the path adds to other motion and turns with the
 * emitter. By speed, each particle covers it at its own speed, and the path's x axis is its direction of launch.
 */
export function followPath(store: ParticleStore, origin: Origin, chunk: Chunk, path: MotionPath): void {
  const { draw, state } = store;
  const { line, easing } = prepare(path);
  const paths = store.column(PATH);
  const bySpeed = path.by === "speed";
  const { unit } = origin;
  for (let index = chunk.from; index < chunk.to; index++) {
    const slot = index - chunk.from;
    if (chunk.held[slot]) continue;
    const at = index * PATH.width;
    if (paths[at + COS] === 0 && paths[at + SIN] === 0) {
      const angle = bySpeed ? Math.atan2(state[index * STATE + VELOCITY_Y], state[index * STATE + VELOCITY_X]) : origin.heading;
      paths[at + COS] = Math.cos(angle);
      paths[at + SIN] = Math.sin(angle);
    }
    const cos = paths[at + COS];
    const sin = paths[at + SIN];
    // The straight move along the launch direction is traded for as much of the path.
    const straight = bySpeed
      ? (draw[index * DRAW + X] - chunk.start[2 * slot]) * cos + (draw[index * DRAW + Y] - chunk.start[2 * slot + 1]) * sin
      : 0;
    place.distance = bySpeed ? paths[at + DISTANCE] + straight / unit : lookUp(easing, chunk.time[slot]) * line.length;
    line.locate(place);
    const movedX = (place.x - paths[at + OFFSET_X]) * unit;
    const movedY = (place.y - paths[at + OFFSET_Y]) * unit;
    draw[index * DRAW + X] += (movedX - straight) * cos - movedY * sin;
    draw[index * DRAW + Y] += (movedX - straight) * sin + movedY * cos;
    if (path.orient && place.distance > paths[at + DISTANCE] + 1e-4 / unit) {
      const bearing = Math.atan2(movedY, movedX);
      draw[index * DRAW + ROTATION] += turnBetween(paths[at + BEARING], bearing);
      paths[at + BEARING] = bearing;
    }
    paths[at + DISTANCE] = place.distance;
    paths[at + OFFSET_X] = place.x;
    paths[at + OFFSET_Y] = place.y;
  }
}
