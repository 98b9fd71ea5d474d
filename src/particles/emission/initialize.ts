import { lookUp } from "../../math/curve";
import { RADIANS_PER_DEGREE } from "../../math/geometry";
import { drawFor, hash } from "../../math/random";
import { wantsCalm } from "../../runtime/comfort";
import type { Range } from "../../schema/kinds";
import {
  ALPHA_DRAW,
  ANGLE_DRAW,
  drawBetween,
  ROTATION_DRAW,
  SCALE_DRAW,
  SCALE_Y_DRAW,
  SIZE_DRAW,
  SPEED_DRAW,
  SPIN_DRAW,
  TINT_DRAW,
} from "../channels";
import { scaleAxis } from "../curves";
import type { Simulation } from "../simulation";
import type { Chunk } from "../stages/chunk";
import { LAUNCH } from "../stages/move";
import {
  ALPHA,
  BASE_SCALE_X,
  BASE_SCALE_Y,
  BIRTHS,
  DRAW,
  FADE_IN,
  FADE_OUT,
  FRAME,
  KEY,
  LIFETIME,
  MAX_ALPHA,
  ROTATION,
  SCALE_X,
  SCALE_Y,
  SPIN,
  STATE,
  TINT,
  VELOCITY_X,
  VELOCITY_Y,
} from "../store";
import { soften } from "./calm";
import type { SpawnOrder } from "./order";

const ZERO: Range = { min: 0, max: 0 };

/** Draws everything about some newly placed particles. */
export function initialize(simulation: Simulation, chunk: Chunk, order: SpawnOrder): void {
  simulation.store.clearColumns(chunk.from, chunk.to);
  simulation.textures.deal(chunk.from, chunk.to, order.book);
  chunk.seconds.fill(0, 0, chunk.to - chunk.from);
  drawLook(simulation, chunk);
  drawScale(simulation, chunk);
  drawVelocity(simulation, chunk);
  if (simulation.settings.debug?.tint) drawDebugTint(simulation, chunk);
  if (wantsCalm()) soften(simulation, chunk);
}

function drawLook({ store, settings }: Simulation, { from, to }: Chunk): void {
  const { draw, state, keys } = store;
  const { fade, alpha, rotation } = settings;
  const { palette } = settings.tint;
  const spread = rotation.spread ?? (rotation.alignVelocity || settings.stretch || settings.motionPath?.orient ? 0 : Math.PI);
  const spin = rotation.speed ?? ZERO;
  for (let index = from; index < to; index++) {
    const at = index * STATE;
    const key = keys[at + KEY];
    state[at + FADE_IN] = fade.in < 1 ? fade.in * state[at + LIFETIME] : fade.in;
    state[at + FADE_OUT] = fade.out < 1 ? fade.out * state[at + LIFETIME] : fade.out;
    state[at + MAX_ALPHA] = draw[index * DRAW + ALPHA] = drawBetween(alpha, key, ALPHA_DRAW);
    state[at + SPIN] = drawBetween(spin, key, SPIN_DRAW) * RADIANS_PER_DEGREE;
    draw[index * DRAW + ROTATION] += rotation.initial + spread * (2 * drawFor(key, ROTATION_DRAW) - 1);
    draw[index * DRAW + TINT] = palette.length === 1 ? palette[0] : palette[(drawFor(key, TINT_DRAW) * palette.length) | 0];
  }
}

function drawScale({ store, settings, origin }: Simulation, { from, to }: Chunk): void {
  const { draw, state, keys } = store;
  const { size } = settings;
  const x = scaleAxis(settings, "x");
  const y = scaleAxis(settings, "y");
  for (let index = from; index < to; index++) {
    const key = keys[index * STATE + KEY];
    const width = size ? drawBetween(size, key, SIZE_DRAW) * origin.unit : 1;
    const scaleX = drawBetween(x, key, SCALE_DRAW) * width;
    state[index * STATE + BASE_SCALE_X] = draw[index * DRAW + SCALE_X] = scaleX;
    state[index * STATE + BASE_SCALE_Y] = draw[index * DRAW + SCALE_Y] =
      x === y ? scaleX : drawBetween(y, key, SCALE_Y_DRAW) * width;
  }
}

function drawVelocity({ store, settings, origin, curves }: Simulation, { from, to }: Chunk): void {
  const { state, keys } = store;
  const { velocity } = settings;
  const polar = velocity && "speed" in velocity ? velocity : undefined;
  const axes = velocity && "x" in velocity ? velocity : undefined;
  const along = polar?.speed ?? axes?.x ?? ZERO;
  const across = polar?.angle ?? axes?.y ?? ZERO;
  for (let index = from; index < to; index++) {
    const at = index * STATE;
    const first = drawBetween(along, keys[at + KEY], SPEED_DRAW) * origin.unit;
    const second = drawBetween(across, keys[at + KEY], ANGLE_DRAW);
    const angle = state[at + VELOCITY_X] + (polar ? second * RADIANS_PER_DEGREE : 0);
    const sideways = polar ? 0 : second * origin.unit;
    const cos = angle ? Math.cos(angle) : 1;
    const sin = angle ? Math.sin(angle) : 0;
    state[at + VELOCITY_X] = first * cos - sideways * sin;
    state[at + VELOCITY_Y] = first * sin + sideways * cos;
  }
  if (!curves.speed && !polar?.speed.fn) return;
  const launch = store.column(LAUNCH);
  for (let index = from; index < to; index++) {
    const at = index * STATE;
    const time = Math.max(0, Math.min(1, (store.now - store.births[index * BIRTHS]) / state[at + LIFETIME]));
    launch[3 * index] = state[at + VELOCITY_X];
    launch[3 * index + 1] = state[at + VELOCITY_Y];
    launch[3 * index + 2] = curves.speed ? lookUp(curves.speed.table, time) : 1;
    state[at + VELOCITY_X] *= launch[3 * index + 2];
    state[at + VELOCITY_Y] *= launch[3 * index + 2];
  }
}

function drawDebugTint({ store, settings }: Simulation, { from, to }: Chunk): void {
  const { mode, palette } = settings.debug?.tint ?? { mode: "random", palette: [] };
  for (let index = from; index < to; index++) {
    const pick = hash(TINT_DRAW, mode === "byTexture" ? store.draw[index * DRAW + FRAME] : store.keys[index * STATE + KEY]) >>> 8;
    const fromPalette = mode === "byTexture" ? store.draw[index * DRAW + FRAME] : pick;
    store.draw[index * DRAW + TINT] = mode !== "random" && palette.length ? palette[fromPalette % palette.length] : pick;
  }
}
