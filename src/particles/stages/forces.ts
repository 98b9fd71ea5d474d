import { gridSize } from "../../host/canvas";
import { curlNoise, wander } from "../../math/flow-noise";
import { scratchPoint } from "../../math/scratch";
import type { Settings } from "../options/settings";
import type { Site } from "../site";
import { DRAW, KEY, LIFETIME, STATE, VELOCITY_X, VELOCITY_Y, X, Y, type ParticleStore } from "../store";
import { ABSORBED, type Chunk } from "../chunk";

/** How far a drift of intensity 1 strays, in grid spaces when lengths are not in pixels. */
const DRIFT_PX = 24;
const DRIFT_SPACES = 0.24;
export const DRIFT_TURNS_PER_MS = 0.001;
/** The noise repeats after this many cells, so time can wrap there and stay small. */
const NOISE_PERIOD = 16;

const probe = scratchPoint("z");

/** Fills `chunk.push`. Taking the pull at the middle of the step keeps orbits from gaining energy. */
export function attract(store: ParticleStore, { settings, origin, viewport }: Site, chunk: Chunk): void {
  const { draw, state } = store;
  const { from, to, seconds, push } = chunk;
  const { unit, anchored } = origin;
  push.fill(0);
  for (let number = 0; number < settings.attractors.length; number++) {
    const attractor = settings.attractors[number];
    const centerX = (anchored ? origin.x + attractor.x * unit : attractor.x) - viewport.bounds.x;
    const centerY = (anchored ? origin.y + attractor.y * unit : attractor.y) - viewport.bounds.y;
    const radius = (attractor.radius ?? Infinity) * unit;
    const killRadius = attractor.killRadius * unit;
    for (let index = from; index < to; index++) {
      const slot = index - from;
      const halfX = (state[index * STATE + VELOCITY_X] * seconds[slot]) / 2;
      const halfY = (state[index * STATE + VELOCITY_Y] * seconds[slot]) / 2;
      const towardX = centerX - draw[index * DRAW + X] - halfX;
      const towardY = centerY - draw[index * DRAW + Y] - halfY;
      const distance = Math.sqrt(towardX * towardX + towardY * towardY);
      if (killRadius) {
        // The nearest point of the whole move, so that a fast particle cannot skip the centre.
        const along = Math.max(-1, Math.min(1, (towardX * halfX + towardY * halfY) / (halfX * halfX + halfY * halfY || 1)));
        if ((towardX - halfX * along) ** 2 + (towardY - halfY * along) ** 2 < killRadius ** 2) chunk.end(index, ABSORBED);
      }
      if (distance >= radius || distance < 1e-3) continue;
      const weight = ((1 - distance / radius) * unit) / distance;
      push[2 * slot] += (towardX * attractor.strength + towardY * attractor.swirl) * weight;
      push[2 * slot + 1] += (towardY * attractor.strength - towardX * attractor.swirl) * weight;
    }
  }
}

/** Carries particles along a flow that is fixed to the scene, so neighbours swirl together. */
export function stir(
  store: ParticleStore,
  { origin, viewport }: Site,
  chunk: Chunk,
  turbulence: NonNullable<Settings["turbulence"]>,
): void {
  const { draw } = store;
  const { from, to, seconds, held } = chunk;
  const cellsPerPixel = 1 / (turbulence.scale == null ? gridSize() : turbulence.scale * origin.unit);
  const strength = turbulence.strength * origin.unit;
  probe.z = (((store.now + chunk.since) / 2000) * turbulence.speed + (store.seed & 255) / NOISE_PERIOD) % NOISE_PERIOD;
  for (let index = from; index < to; index++) {
    if (held[index - from]) continue;
    const reach = strength * seconds[index - from];
    const x = draw[index * DRAW + X] + viewport.bounds.x;
    const y = draw[index * DRAW + Y] + viewport.bounds.y;
    probe.x = x * cellsPerPixel;
    probe.y = y * cellsPerPixel;
    curlNoise(probe);
    probe.x = (x + (probe.x * reach) / 2) * cellsPerPixel;
    probe.y = (y + (probe.y * reach) / 2) * cellsPerPixel;
    curlNoise(probe);
    draw[index * DRAW + X] += probe.x * reach;
    draw[index * DRAW + Y] += probe.y * reach;
  }
}

/** In pixels. */
export function driftReach({ drift, units }: Settings): number {
  return drift.enabled ? drift.intensity * (units === "px" ? DRIFT_PX : DRIFT_SPACES * gridSize()) : 0;
}

/** Lets each particle stray from its course along its own smooth noise. */
export function drift(store: ParticleStore, settings: Settings, { from, to, seconds, time, held }: Chunk): void {
  const { draw, state, keys } = store;
  const reach = driftReach(settings);
  for (let index = from; index < to; index++) {
    if (held[index - from]) continue;
    const key = keys[index * STATE + KEY];
    const after = time[index - from] * state[index * STATE + LIFETIME] * DRIFT_TURNS_PER_MS + (key & 63) / 64;
    const before = after - seconds[index - from] * 1000 * DRIFT_TURNS_PER_MS;
    draw[index * DRAW + X] += (wander(key >> 6, after) - wander(key >> 6, before)) * reach;
    draw[index * DRAW + Y] += (wander(key >> 18, after) - wander(key >> 18, before)) * reach;
  }
}
