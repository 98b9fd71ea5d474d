import { lookUp } from "../../math/curve";
import type { Curves } from "../curves";
import type { Settings } from "../options/settings";
import type { Site } from "../site";
import { DRAW, LAUNCH, LIFETIME, ROTATION, SPIN, STATE, VELOCITY_X, VELOCITY_Y, X, Y, type ParticleStore } from "../store";
import type { Chunk } from "../chunk";

/** Below this, drag's exponential loses its digits and does nothing that can be seen. */
const LEAST_DRAG = 1e-4;
const SUBSTEPS_PER_SECOND = 120;
const MOST_SUBSTEPS = 64;

export function dragOf({ drag }: Settings): number {
  return drag < LEAST_DRAG ? 0 : drag;
}

/** Moves and spins particles that nothing acts on. */
export function coast(store: ParticleStore, { from, to, seconds }: Chunk): void {
  const { draw, state } = store;
  for (let index = from; index < to; index++) {
    const step = seconds[index - from];
    draw[index * DRAW + X] += state[index * STATE + VELOCITY_X] * step;
    draw[index * DRAW + Y] += state[index * STATE + VELOCITY_Y] * step;
    draw[index * DRAW + ROTATION] += state[index * STATE + SPIN] * step;
  }
}

export function spin(store: ParticleStore, curves: Curves, { from, to, seconds, time }: Chunk): void {
  const { draw, state } = store;
  const rate = curves.spin;
  for (let index = from; index < to; index++) {
    const step = seconds[index - from];
    const end = time[index - from];
    const factor = rate ? rate.mean(Math.max(0, end - (step * 1000) / state[index * STATE + LIFETIME]), end) : 1;
    draw[index * DRAW + ROTATION] += state[index * STATE + SPIN] * step * factor;
  }
}

/** Moves particles under gravity, drag and pushes by the exact solution, so the frame rate changes nothing. */
export function accelerate(store: ParticleStore, { settings, origin }: Site, curves: Curves, chunk: Chunk): void {
  const { draw, state } = store;
  const { from, to, seconds, time, held, push } = chunk;
  const launch = store.existingColumn(LAUNCH);
  const gravityX = (settings.gravity?.x ?? 0) * origin.unit;
  const gravityY = (settings.gravity?.y ?? 0) * origin.unit;
  const isPushed = settings.attractors.length > 0;
  const drag = dragOf(settings);
  let solvedStep = -1;
  let decay = 1;
  let glide = 0;
  let fall = 0;
  for (let index = from; index < to; index++) {
    const slot = index - from;
    if (held[slot]) continue;
    const step = seconds[slot];
    // Nearly all particles have the same step, up to rounding.
    if (Math.abs(step - solvedStep) > 1e-10) {
      solvedStep = step;
      decay = Math.exp(-drag * step);
      glide = drag ? (1 - decay) / drag : step;
      fall = drag ? (step - glide) / drag : (step * step) / 2;
    }
    const at = index * STATE;
    const end = time[slot];
    const weight = curves.gravity ? curves.gravity.mean(Math.max(0, end - (step * 1000) / state[at + LIFETIME]), end) : 1;
    const pullX = gravityX * weight + (isPushed ? push[2 * slot] : 0);
    const pullY = gravityY * weight + (isPushed ? push[2 * slot + 1] : 0);
    const launchedX = launch ? launch[3 * index] * launch[3 * index + 2] : 0;
    const launchedY = launch ? launch[3 * index + 1] * launch[3 * index + 2] : 0;
    const velocityX = state[at + VELOCITY_X] - launchedX;
    const velocityY = state[at + VELOCITY_Y] - launchedY;
    draw[index * DRAW + X] += velocityX * glide + pullX * fall;
    draw[index * DRAW + Y] += velocityY * glide + pullY * fall;
    state[at + VELOCITY_X] = velocityX * decay + pullX * glide;
    state[at + VELOCITY_Y] = velocityY * decay + pullY * glide;
  }
}

/** Adds the launch velocity's part of the move, and puts it back into the velocity that `accelerate` took it out of. */
export function propel(
  store: ParticleStore,
  settings: Settings,
  curves: Curves,
  { from, to, seconds, time, held }: Chunk,
  launch: Float32Array,
): void {
  const { draw, state } = store;
  const rate = curves.speed;
  const drag = dragOf(settings);
  for (let index = from; index < to; index++) {
    const slot = index - from;
    if (held[slot]) continue;
    const step = seconds[slot];
    const parts = drag && rate ? Math.min(MOST_SUBSTEPS, Math.floor(step * SUBSTEPS_PER_SECOND) + 1) : 1;
    const partDecay = drag ? Math.exp((-drag * step) / parts) : 1;
    const partGlide = drag ? (1 - partDecay) / drag : step;
    const partShare = (step * 1000) / state[index * STATE + LIFETIME] / parts;
    let reach = 0;
    let decay = 1;
    for (let left = parts; left > 0; left--) {
      const end = time[slot] - (left - 1) * partShare;
      reach += decay * partGlide * (rate ? rate.mean(Math.max(0, end - partShare), Math.max(0, end)) : launch[3 * index + 2]);
      decay *= partDecay;
    }
    draw[index * DRAW + X] += launch[3 * index] * reach;
    draw[index * DRAW + Y] += launch[3 * index + 1] * reach;
    launch[3 * index] *= decay;
    launch[3 * index + 1] *= decay;
    if (rate) launch[3 * index + 2] = lookUp(rate.table, time[slot]);
    state[index * STATE + VELOCITY_X] += launch[3 * index] * launch[3 * index + 2];
    state[index * STATE + VELOCITY_Y] += launch[3 * index + 1] * launch[3 * index + 2];
  }
}
