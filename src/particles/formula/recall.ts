import { lookUp } from "../../math/curve";
import { Chunk, CHUNK_SIZE } from "../chunk";
import { age } from "../stages/age";
import { align, stretch } from "../stages/pose";
import {
  BASE_SCALE_X,
  BIRTHS,
  DRAW,
  FADE_IN,
  FRAME,
  KEY,
  LAUNCH,
  LIFETIME,
  MAX_ALPHA,
  ROTATION,
  SCALE_X,
  SPIN,
  STATE,
  TINT,
  VELOCITY_X,
  X,
  type ParticleStore,
} from "../store";
import type { TextureSet } from "../texture-set";
import type { Flight } from "./flight";
import { moment, type Formula } from "./formula";
import { ANGLE, COLOR, FADES, IMAGE, LIFE, OPACITY, PLACE, RECORD, SCALE, SEED, TURNING, VELOCITY, WORD_OFFSET } from "./record";

const chunk = new Chunk();

/** Adds the living particles of a flight to the store, just as stepping would have left them at `flight.now`. */
export function recall(store: ParticleStore, flight: Flight, formula: Formula, textures: TextureSet): void {
  const first = store.count;
  store.reserve(first + flight.ends.size);
  for (let left = flight.span, slot = flight.first; left > 0; left--) {
    if (flight.isAlive(slot)) restore(store, store.append(), flight, slot);
    if (++slot === flight.capacity) slot = 0;
  }
  store.clearColumns(first, store.count);
  // A step may have begun, which is then still to take them on from here.
  const { now } = store;
  store.now = flight.now;
  chunk.since = Infinity;
  for (chunk.from = first; chunk.from < store.count; chunk.from = chunk.to) {
    chunk.to = Math.min(store.count, chunk.from + CHUNK_SIZE);
    age(store, formula.curves, chunk);
    // One that has come to rest faces the way that it was launched.
    if (formula.isAligned) align(store, chunk);
    for (let index = chunk.from; index < chunk.to; index++) move(store, index, formula);
    if (formula.isAligned) align(store, chunk);
    if (formula.stretch) stretch(store, formula, textures, chunk);
  }
  store.now = now;
}

function restore(store: ParticleStore, index: number, { records, words, births }: Flight, slot: number): void {
  const { draw, state, keys } = store;
  const at = slot * RECORD;
  const own = index * STATE;
  const drawn = index * DRAW;
  store.births[index * BIRTHS] = births[slot];
  state[own + LIFETIME] = records[at + LIFE];
  for (let axis = 0; axis < 2; axis++) {
    state[own + FADE_IN + axis] = records[at + FADES + axis];
    draw[drawn + X + axis] = records[at + PLACE + axis];
    state[own + VELOCITY_X + axis] = records[at + VELOCITY + axis];
    draw[drawn + SCALE_X + axis] = state[own + BASE_SCALE_X + axis] = records[at + SCALE + axis];
  }
  draw[drawn + ROTATION] = records[at + ANGLE];
  state[own + SPIN] = records[at + TURNING];
  state[own + MAX_ALPHA] = records[at + OPACITY];
  draw[drawn + TINT] = records[at + COLOR];
  draw[drawn + FRAME] = records[at + IMAGE];
  keys[own + KEY] = words[at + SEED] - WORD_OFFSET;
}

/** Takes a particle from its birth to the store's `now`. */
function move(store: ParticleStore, index: number, formula: Formula): void {
  const { draw, state, keys, births, now } = store;
  const { wrap, drag } = formula;
  const { speed } = formula.curves;
  const seconds = (moment.seconds = Math.max(0, now - births[index * BIRTHS]) / 1000);
  moment.share = chunk.time[index - chunk.from];
  moment.key = keys[index * STATE + KEY];
  formula.solve();
  const factor = speed ? lookUp(speed.table, moment.share) : 1;
  const launches = speed && store.column(LAUNCH);
  for (let axis = 0; axis < 2; axis++) {
    const velocity = state[index * STATE + VELOCITY_X + axis];
    const gravity = axis ? formula.gravityY : formula.gravityX;
    let place = draw[index * DRAW + X + axis] + velocity * moment.glide + gravity * moment.fall + (axis ? moment.y : moment.x);
    if (wrap && seconds) {
      const low = axis ? wrap.y : wrap.x;
      const size = axis ? wrap.height : wrap.width;
      if (place < low || place > low + size) place = size > 0 ? place - size * Math.floor((place - low) / size) : low;
    }
    draw[index * DRAW + X + axis] = place;
    state[index * STATE + VELOCITY_X + axis] = velocity * moment.decay * factor + gravity * (drag ? moment.glide : seconds);
    if (launches) launches[3 * index + axis] = velocity;
  }
  if (launches) launches[3 * index + 2] = factor;
  draw[index * DRAW + ROTATION] += state[index * STATE + SPIN] * moment.turn;
}
