import { CELLS } from "../../math/curve";
import { TINT_CELLS, type Curves } from "../curves";
import {
  ALPHA,
  BASE_SCALE_X,
  BASE_SCALE_Y,
  BIRTHS,
  DRAW,
  FADE_IN,
  FADE_OUT,
  LIFETIME,
  MAX_ALPHA,
  SCALE_X,
  SCALE_Y,
  STATE,
  TINT,
  type ParticleStore,
} from "../store";
import { LIVES, OUTLIVED, TOLERANCE_MS, type Chunk } from "../chunk";

/** Works out each particle's age, and the alpha, scale and tint that follow from it. */
export function age(store: ParticleStore, curves: Curves, chunk: Chunk): void {
  const { draw, state, births, now } = store;
  const { alpha: alphas, scaleX, scaleY, tint } = curves;
  const { from, to, since, time, seconds, fate } = chunk;
  const isUniform = scaleX === scaleY;
  let anyEnded = false;
  for (let index = from; index < to; index++) {
    const at = index * STATE;
    const drawn = index * DRAW;
    const birth = births[index * BIRTHS];
    const lifetime = state[at + LIFETIME];
    let lived = now > birth ? now - birth : 0;
    const isOver = lived >= lifetime - TOLERANCE_MS;
    if (isOver) {
      lived = lifetime;
      anyEnded = true;
    }
    const step = since > birth ? lived - (since - birth) : lived;
    const share = lived / lifetime;
    fate[index - from] = isOver ? OUTLIVED : LIVES;
    seconds[index - from] = step > 0 ? step * 0.001 : 0;
    time[index - from] = share;

    const fadeIn = state[at + FADE_IN];
    const fadeOut = state[at + FADE_OUT];
    let alpha = lived < fadeIn ? lived / fadeIn : 1;
    if (lifetime - lived < fadeOut * alpha) alpha = (lifetime - lived) / fadeOut;
    alpha *= state[at + MAX_ALPHA];

    const place = share * CELLS;
    const cell = place | 0;
    const part = place - cell;
    draw[drawn + ALPHA] = alphas === undefined ? alpha : alpha * (alphas[2 * cell] + alphas[2 * cell + 1] * part);
    if (scaleX !== undefined && scaleY !== undefined) {
      const along = scaleX[2 * cell] + scaleX[2 * cell + 1] * part;
      draw[drawn + SCALE_X] = state[at + BASE_SCALE_X] * along;
      draw[drawn + SCALE_Y] = state[at + BASE_SCALE_Y] * (isUniform ? along : scaleY[2 * cell] + scaleY[2 * cell + 1] * part);
    }
    if (tint !== undefined) draw[drawn + TINT] = tint[(share * TINT_CELLS + 1e-6) | 0];
  }
  chunk.anyEnded = anyEnded;
}
