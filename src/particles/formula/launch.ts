import { SMALL_INTEGERS } from "../../math/random";
import type { Chunk } from "../chunk";
import {
  BASE_SCALE_X,
  BASE_SCALE_Y,
  BIRTHS,
  DRAW,
  FADE_IN,
  FADE_OUT,
  FRAME,
  KEY,
  LAUNCH,
  LIFETIME,
  MAX_ALPHA,
  ROTATION,
  SPIN,
  STATE,
  TINT,
  VELOCITY_X,
  VELOCITY_Y,
  X,
  Y,
  type ParticleStore,
} from "../store";
import type { Flight } from "./flight";
import { moment, type Formula } from "./formula";
import {
  ANGLE,
  BORN,
  COLOR,
  FADES,
  IMAGE,
  LIFE,
  OPACITY,
  PLACE,
  RECORD,
  SCALE,
  SEED,
  TICKS_PER_MS,
  TURNING,
  VELOCITY,
  WORD_OFFSET,
} from "./record";

/** Copies new particles into the flight. Any that were born before `chunk.since` set out only then. */
export function launch(store: ParticleStore, flight: Flight, formula: Formula, { from, to, since }: Chunk): void {
  const first = flight.append(to - from);
  const { records, words, births, capacity, ends } = flight;
  const endOffset = ends.append(to - from) - from;
  const { values: endTimes } = ends;
  let { nextEnd } = flight;
  const { draw, state, keys, births: birthsInStore } = store;
  const drifts = formula.drift > 0;
  // The store's velocity has the speed curve worked in already.
  const launches = formula.curves.speed && store.column(LAUNCH);
  for (let index = from, slot = first; index < to; index++) {
    const at = slot * RECORD;
    const own = index * STATE;
    const drawn = index * DRAW;
    const birth = (births[slot] = birthsInStore[index * BIRTHS]);
    words[at + BORN] = (Math.floor(birth * TICKS_PER_MS) & SMALL_INTEGERS) + WORD_OFFSET;
    records[at + LIFE] = state[own + LIFETIME];
    records[at + FADES] = state[own + FADE_IN];
    records[at + FADES + 1] = state[own + FADE_OUT];
    records[at + PLACE] = draw[drawn + X];
    records[at + PLACE + 1] = draw[drawn + Y];
    records[at + VELOCITY] = launches ? launches[3 * index] : state[own + VELOCITY_X];
    records[at + VELOCITY + 1] = launches ? launches[3 * index + 1] : state[own + VELOCITY_Y];
    records[at + ANGLE] = draw[drawn + ROTATION];
    records[at + TURNING] = state[own + SPIN];
    records[at + SCALE] = state[own + BASE_SCALE_X];
    records[at + SCALE + 1] = state[own + BASE_SCALE_Y];
    records[at + OPACITY] = state[own + MAX_ALPHA];
    records[at + COLOR] = draw[drawn + TINT];
    records[at + IMAGE] = draw[drawn + FRAME];
    words[at + SEED] = keys[own + KEY] + WORD_OFFSET;
    if (birth < since || drifts) {
      moment.seconds = birth < since ? (since - birth) / 1000 : 0;
      moment.key = keys[own + KEY];
      traceBack(records, at, formula);
    }
    const end = (endTimes[endOffset + index] = birth + state[own + LIFETIME]);
    if (end < nextEnd) flight.nextEnd = nextEnd = end;
    if (++slot === capacity) slot = 0;
  }
}

/** Turns a record of a particle at the age of `moment.seconds` into the one at birth that leads there. */
function traceBack(records: Float32Array, at: number, formula: Formula): void {
  const { gravityX, gravityY } = formula;
  moment.share = Math.min(1, (moment.seconds * 1000) / records[at + LIFE]);
  formula.solve();
  records[at + VELOCITY] -= gravityX * moment.seconds;
  records[at + VELOCITY + 1] -= gravityY * moment.seconds;
  records[at + PLACE] -= records[at + VELOCITY] * moment.glide + gravityX * moment.fall + moment.x;
  records[at + PLACE + 1] -= records[at + VELOCITY + 1] * moment.glide + gravityY * moment.fall + moment.y;
  records[at + ANGLE] -= records[at + TURNING] * moment.turn;
}
