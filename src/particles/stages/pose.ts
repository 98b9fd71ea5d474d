import { drawFor } from "../../math/random";
import { FRAME_DRAW } from "../channels";
import type { Settings } from "../options/settings";
import {
  DRAW,
  FRAME,
  frameIndex,
  KEY,
  LIFETIME,
  ROTATION,
  SCALE_X,
  setFrame,
  STATE,
  VELOCITY_X,
  VELOCITY_Y,
  type Column,
  type ParticleStore,
} from "../store";
import type { TextureSet } from "../texture-set";
import type { Chunk } from "../chunk";

/** The velocity that a particle was last aligned with, and its angle. */
const COURSE: Column = { width: 3 };

/** Turns particles by as much as their course turned, which keeps their spin and what scripts did to them. */
export function align(store: ParticleStore, { from, to }: Chunk): void {
  const { draw, state } = store;
  const courses = store.column(COURSE);
  for (let index = from; index < to; index++) {
    const x = state[index * STATE + VELOCITY_X];
    const y = state[index * STATE + VELOCITY_Y];
    if ((x === courses[3 * index] && y === courses[3 * index + 1]) || x * x + y * y < 1e-6) continue;
    const angle = Math.atan2(y, x);
    draw[index * DRAW + ROTATION] += angle - courses[3 * index + 2];
    courses[3 * index] = x;
    courses[3 * index + 1] = y;
    courses[3 * index + 2] = angle;
  }
}

/** Lengthens particles by the way they cover in `stretch` seconds. */
export function stretch(
  store: ParticleStore,
  settings: Pick<Settings, "size" | "stretch">,
  textures: TextureSet,
  { from, to }: Chunk,
): void {
  const { draw, state } = store;
  for (let index = from; index < to; index++) {
    const speed = Math.sqrt(state[index * STATE + VELOCITY_X] ** 2 + state[index * STATE + VELOCITY_Y] ** 2);
    const width = settings.size ? 1 : textures.frames[frameIndex(draw[index * DRAW + FRAME])].orig.width;
    draw[index * DRAW + SCALE_X] += (speed * settings.stretch) / width;
  }
}

export function turnPages(
  store: ParticleStore,
  textures: TextureSet,
  { from, to, time }: Chunk,
  flipbook: NonNullable<Settings["flipbook"]>,
): void {
  const { draw, state, keys } = store;
  const { fps, loop, randomStart } = flipbook;
  for (let index = from; index < to; index++) {
    const book = textures.sequences[frameIndex(draw[index * DRAW + FRAME])];
    if (!book) continue;
    const first = randomStart ? (drawFor(keys[index * STATE + KEY], FRAME_DRAW) * book.length) | 0 : 0;
    const turned = fps ? (time[index - from] * state[index * STATE + LIFETIME] * fps) / 1000 : time[index - from] * book.length;
    const page = first + Math.floor(turned + 1e-9);
    setFrame(draw, index, book[loop ? page % book.length : Math.min(page, book.length - 1)]);
  }
}
