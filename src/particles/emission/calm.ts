import { PIXI } from "../../host/pixi";
import { CALM_FADE_MS, CALM_FLASH_INTERVAL_MS } from "../../runtime/comfort";
import type { Settings } from "../options/settings";
import type { Chunk } from "../chunk";
import { FADE_IN, FADE_OUT, LIFETIME, MAX_ALPHA, STATE, type ParticleStore } from "../store";

/** Births closer together than this blend into a steady stream. */
const FASTEST_BEAT_MS = 25;
/** Particles that live for this many beats overlap too much to flicker. */
const BEATS_TO_BLEND = 3;

/** The time between waves, bursts or single births where it is short enough to flicker; else 0. */
function beatOf({ emission, spawnRate }: Settings): number {
  let beat = emission?.interval ? (emission.interval.min + emission.interval.max) / 2 : 1000 / (spawnRate ?? Infinity);
  const bursts = emission?.bursts ?? [];
  if (bursts.length > BEATS_TO_BLEND) beat = Math.abs(bursts[bursts.length - 1].time - bursts[0].time) / (bursts.length - 1);
  return beat >= FASTEST_BEAT_MS && beat < CALM_FLASH_INTERVAL_MS ? beat : 0;
}

/** For users who want no flashes: brief particles are dimmed, and bright ones swell and ebb. */
export function soften({ state }: ParticleStore, settings: Settings, { from, to }: Chunk): void {
  const isBright = settings.blend === Number(PIXI.BLEND_MODES.ADD) || settings.blend === Number(PIXI.BLEND_MODES.SCREEN);
  const beat = beatOf(settings);
  for (let index = from; index < to; index++) {
    const at = index * STATE;
    const given = state[at + LIFETIME];
    const flickers = given < beat * 1.5;
    const lifetime = flickers ? beat * BEATS_TO_BLEND : given;
    if (!isBright && !flickers && given >= CALM_FLASH_INTERVAL_MS) continue;
    const fade = flickers ? beat : Math.min(CALM_FADE_MS, lifetime / 2);
    state[at + LIFETIME] = lifetime;
    state[at + MAX_ALPHA] *= Math.min(1, given / Math.max(lifetime, CALM_FLASH_INTERVAL_MS));
    state[at + FADE_IN] = flickers ? fade : Math.max(fade, state[at + FADE_IN]);
    state[at + FADE_OUT] = flickers ? fade : Math.max(fade, state[at + FADE_OUT]);
  }
}
