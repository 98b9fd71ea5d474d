import { lookUp } from "../../math/curve";
import { RADIANS_PER_DEGREE } from "../../math/geometry";
import { drawFor, hash } from "../../math/random";
import { scratchPoint } from "../../math/scratch";
import { pointAtAngle } from "../../math/sine-table";
import { wantsCalm } from "../../runtime/comfort";
import type { Range } from "../../schema/kinds";
import {
  ALPHA_DRAW,
  ANGLE_DRAW,
  ROTATION_DRAW,
  SCALE_DRAW,
  SCALE_Y_DRAW,
  SIZE_DRAW,
  SPEED_DRAW,
  SPIN_DRAW,
  TINT_DRAW,
} from "../channels";
import { scaleAxis, type Curves } from "../curves";
import type { Settings } from "../options/settings";
import type { Site } from "../site";
import type { Chunk } from "../chunk";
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
  LAUNCH,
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
  type ParticleStore,
} from "../store";
import { soften } from "./calm";

const ZERO: Range = { min: 0, max: 0 };
const course = scratchPoint("angle");

/** Draws the look and the velocity of some newly placed particles. */
export function initialize(store: ParticleStore, site: Site, curves: Curves, chunk: Chunk): void {
  const { settings } = site;
  chunk.seconds.fill(0, 0, chunk.to - chunk.from);
  drawLook(store, settings, chunk);
  drawTint(store, settings, chunk);
  drawScale(store, site, chunk);
  drawVelocity(store, site, curves, chunk);
  if (settings.debug?.tint) drawDebugTint(store, settings, chunk);
  if (wantsCalm()) soften(store, settings, chunk);
}

/** Fills one field of some particles' state with numbers from a range. */
function drawField(
  { state, keys }: ParticleStore,
  { from, to }: Chunk,
  field: number,
  { min, max }: Range,
  channel: number,
): void {
  const span = max - min;
  // A choice between `min` itself and a computed number would box the computed one.
  for (let at = from * STATE; at < to * STATE; at += STATE)
    state[at + field] = min + (span ? span * drawFor(keys[at + KEY], channel) : 0);
}

function drawLook(store: ParticleStore, settings: Settings, chunk: Chunk): void {
  const { draw, state, keys } = store;
  const { alpha, rotation } = settings;
  const { fade } = settings;
  const inShare = fade.in < 1 ? fade.in : 0;
  const outShare = fade.out < 1 ? fade.out : 0;
  const inMS = fade.in - inShare;
  const outMS = fade.out - outShare;
  const { initial } = rotation;
  const spread = rotation.spread ?? (rotation.alignVelocity || settings.stretch || settings.motionPath?.orient ? 0 : Math.PI);
  drawField(store, chunk, MAX_ALPHA, alpha, ALPHA_DRAW);
  drawField(store, chunk, SPIN, rotation.speed ?? ZERO, SPIN_DRAW);
  for (let index = chunk.from, { to } = chunk; index < to; index++) {
    const at = index * STATE;
    state[at + FADE_IN] = inMS + inShare * state[at + LIFETIME];
    state[at + FADE_OUT] = outMS + outShare * state[at + LIFETIME];
    state[at + SPIN] *= RADIANS_PER_DEGREE;
    draw[index * DRAW + ALPHA] = state[at + MAX_ALPHA];
    draw[index * DRAW + ROTATION] += initial + spread * (2 * drawFor(keys[at + KEY], ROTATION_DRAW) - 1);
  }
}

function drawTint({ draw, keys }: ParticleStore, settings: Settings, { from, to }: Chunk): void {
  const { palette } = settings.tint;
  for (let index = from; index < to; index++) {
    const pick = palette.length === 1 ? 0 : (drawFor(keys[index * STATE + KEY], TINT_DRAW) * palette.length) | 0;
    draw[index * DRAW + TINT] = palette[pick];
  }
}

function drawScale(store: ParticleStore, { settings, origin }: Site, chunk: Chunk): void {
  const { draw, state, keys } = store;
  const { size } = settings;
  const x = scaleAxis(settings, "x");
  const y = scaleAxis(settings, "y");
  const leastWidth = size ? size.min * origin.unit : 1;
  const widthSpan = size ? (size.max - size.min) * origin.unit : 0;
  const isEven = x === y;
  drawField(store, chunk, BASE_SCALE_X, x, SCALE_DRAW);
  if (!isEven) drawField(store, chunk, BASE_SCALE_Y, y, SCALE_Y_DRAW);
  for (let index = chunk.from, { to } = chunk; index < to; index++) {
    const at = index * STATE;
    const width = leastWidth + (widthSpan ? widthSpan * drawFor(keys[at + KEY], SIZE_DRAW) : 0);
    // Y comes first, since it may read X before the width is worked in.
    draw[index * DRAW + SCALE_Y] = state[at + BASE_SCALE_Y] = state[at + (isEven ? BASE_SCALE_X : BASE_SCALE_Y)] * width;
    draw[index * DRAW + SCALE_X] = state[at + BASE_SCALE_X] *= width;
  }
}

function drawVelocity(store: ParticleStore, { settings, origin }: Site, curves: Curves, { from, to }: Chunk): void {
  const { state, keys } = store;
  const { velocity } = settings;
  const polar = velocity && "speed" in velocity ? velocity : undefined;
  const axes = velocity && "x" in velocity ? velocity : undefined;
  const { min: leastFirst, max: mostFirst } = polar?.speed ?? axes?.x ?? ZERO;
  const { min: leastSecond, max: mostSecond } = polar?.angle ?? axes?.y ?? ZERO;
  const { unit } = origin;
  for (let index = from; index < to; index++) {
    const at = index * STATE;
    const first = (leastFirst + (mostFirst - leastFirst) * drawFor(keys[at + KEY], SPEED_DRAW)) * unit;
    const second = leastSecond + (mostSecond - leastSecond) * drawFor(keys[at + KEY], ANGLE_DRAW);
    course.angle = state[at + VELOCITY_X] + (polar ? second * RADIANS_PER_DEGREE : 0);
    const sideways = polar ? 0 : second * unit;
    pointAtAngle(course);
    const { x: cos, y: sin } = course;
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

function drawDebugTint(store: ParticleStore, settings: Settings, { from, to }: Chunk): void {
  const { mode, palette } = settings.debug?.tint ?? { mode: "random", palette: [] };
  for (let index = from; index < to; index++) {
    const pick = hash(TINT_DRAW, mode === "byTexture" ? store.draw[index * DRAW + FRAME] : store.keys[index * STATE + KEY]) >>> 8;
    const fromPalette = mode === "byTexture" ? store.draw[index * DRAW + FRAME] : pick;
    store.draw[index * DRAW + TINT] = mode !== "random" && palette.length ? palette[fromPalette % palette.length] : pick;
  }
}
