import type { Rect } from "../../math/geometry";
import type { Settings } from "../options/settings";
import { DRAW, LAUNCH, STATE, VELOCITY_X, X, Y, type ParticleStore } from "../store";
import { OUT_OF_BOUNDS, type Chunk } from "../chunk";

const MOST_BOUNCES = 32;

export function killOutside(store: ParticleStore, chunk: Chunk, rect: Rect): void {
  const { draw } = store;
  // Positions are 32-bit floats, and one born on the edge must not round its way out.
  const left = Math.fround(rect.x);
  const top = Math.fround(rect.y);
  const right = Math.fround(rect.x + rect.width);
  const bottom = Math.fround(rect.y + rect.height);
  for (let index = chunk.from; index < chunk.to; index++) {
    const x = draw[index * DRAW + X];
    const y = draw[index * DRAW + Y];
    if (!(x >= left && x <= right && y >= top && y <= bottom)) chunk.end(index, OUT_OF_BOUNDS);
  }
}

/** Clamps, wraps or bounces along one axis, 0 for x and 1 for y, however far a particle overshot. */
export function keepInside(store: ParticleStore, settings: Settings, { from, to }: Chunk, rect: Rect, axis: number): void {
  const { draw, state } = store;
  const { mode, restitution } = settings.constraints;
  const launch = store.existingColumn(LAUNCH);
  const low = axis ? rect.y : rect.x;
  const size = axis ? rect.height : rect.width;
  for (let index = from; index < to; index++) {
    let place = draw[index * DRAW + X + axis] - low;
    if (place >= 0 && place <= size) continue;
    if (mode === "wrap" && size > 0) place -= size * Math.floor(place / size);
    if (mode === "bounce" && size > 0) {
      const velocity = state[index * STATE + VELOCITY_X + axis];
      // One that lies outside but already heads back in is only put on the edge.
      const isLeaving = place < 0 ? velocity <= 0 : velocity >= 0;
      let factor = 1;
      if (isLeaving && restitution === 1) place -= 2 * size * Math.floor(place / (2 * size));
      for (let bounces = 0; isLeaving && (place < 0 || place > size) && bounces < MOST_BOUNCES; bounces++) {
        place = place < 0 ? -place * restitution : size - (place - size) * restitution;
        factor *= -restitution;
      }
      state[index * STATE + VELOCITY_X + axis] *= factor;
      if (launch) launch[3 * index + axis] *= factor;
    }
    draw[index * DRAW + X + axis] = low + (place < 0 ? 0 : place > size ? size : place);
  }
}
