import { RADIANS_PER_DEGREE } from "../../math/geometry";
import { drawFor } from "../../math/random";
import { scratchPoint } from "../../math/scratch";
import {
  drawBetween,
  ORBIT_DIRECTION_DRAW,
  ORBIT_PHASE_DRAW,
  ORBIT_RADIUS_DRAW,
  ORBIT_SPEED_DRAW,
  RADIAL_SPEED_DRAW,
} from "../channels";
import { FRAMES_PER_SECOND } from "../options/settings";
import type { Site } from "../site";
import { BIRTHS, DRAW, KEY, ROTATION, STATE, VELOCITY_X, VELOCITY_Y, X, Y, type Column, type ParticleStore } from "../store";
import type { Chunk } from "../chunk";

/** Radius, angle, their speeds, and 1 once they are set. */
const ORBIT: Column = { width: 5 };
/** The offset from the anchor, and 1 once it is set. */
const FOLLOW: Column = { width: 3 };

const offset = scratchPoint();

/** Sets `offset` to a particle's place as seen from where the anchor was at its birth, or now for an older one. */
function readOffset(store: ParticleStore, { origin, viewport }: Site, index: number): void {
  const ago = origin.endsAt - store.births[index * BIRTHS];
  const lag = ago > 0 && ago < origin.spanMS ? ago / origin.spanMS : 0;
  offset.x = store.draw[index * DRAW + X] + viewport.bounds.x - (origin.x - origin.movedX * lag);
  offset.y = store.draw[index * DRAW + Y] + viewport.bounds.y - (origin.y - origin.movedY * lag);
}

function enterOrbit(store: ParticleStore, site: Site, index: number, orbits: Float32Array): void {
  const { radius, phase, angularSpeed, radialSpeed, direction } = site.settings.orbit;
  const { unit } = site.origin;
  const key = store.keys[index * STATE + KEY];
  const sign = direction === "random" ? (drawFor(key, ORBIT_DIRECTION_DRAW) < 0.5 ? -1 : 1) : direction;
  readOffset(store, site, index);
  const distance = Math.sqrt(offset.x ** 2 + offset.y ** 2);
  const at = index * ORBIT.width;
  orbits[at] = radius ? drawBetween(radius, key, ORBIT_RADIUS_DRAW) * unit : distance;
  orbits[at + 1] =
    radius || distance < 0.01 ? drawBetween(phase, key, ORBIT_PHASE_DRAW) * RADIANS_PER_DEGREE : Math.atan2(offset.y, offset.x);
  orbits[at + 2] = drawBetween(radialSpeed, key, RADIAL_SPEED_DRAW) * unit;
  orbits[at + 3] = drawBetween(angularSpeed, key, ORBIT_SPEED_DRAW) * RADIANS_PER_DEGREE * sign;
  orbits[at + 4] = 1;
}

export function orbit(store: ParticleStore, site: Site, chunk: Chunk): void {
  const { origin, viewport, settings } = site;
  const { draw, state } = store;
  const orbits = store.column(ORBIT);
  const facing = settings.orbit.rotation;
  for (let index = chunk.from; index < chunk.to; index++) {
    if (chunk.held[index - chunk.from]) continue;
    const at = index * ORBIT.width;
    if (!orbits[at + 4]) enterOrbit(store, site, index, orbits);
    const step = chunk.seconds[index - chunk.from];
    const radius = Math.max(0, orbits[at] + orbits[at + 2] * step);
    const angle = (orbits[at + 1] + orbits[at + 3] * step) % (2 * Math.PI);
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    orbits[at] = radius;
    orbits[at + 1] = angle;
    draw[index * DRAW + X] = origin.x - viewport.bounds.x + cos * radius;
    draw[index * DRAW + Y] = origin.y - viewport.bounds.y + sin * radius;
    state[index * STATE + VELOCITY_X] = cos * orbits[at + 2] - sin * radius * orbits[at + 3];
    state[index * STATE + VELOCITY_Y] = sin * orbits[at + 2] + cos * radius * orbits[at + 3];
    if (facing !== "none")
      draw[index * DRAW + ROTATION] = angle + (facing === "radial" ? 0 : (Math.sign(orbits[at + 3]) * Math.PI) / 2);
    chunk.hold(index);
  }
}

export function follow(store: ParticleStore, site: Site, chunk: Chunk): void {
  const { origin, viewport, settings } = site;
  const { draw } = store;
  const offsets = store.column(FOLLOW);
  const { offset: fixed, stiffness } = settings.follow;
  for (let index = chunk.from; index < chunk.to; index++) {
    if (chunk.held[index - chunk.from]) continue;
    const at = index * FOLLOW.width;
    if (!offsets[at + 2]) {
      readOffset(store, site, index);
      offsets[at] = fixed ? fixed.x * origin.unit : offset.x;
      offsets[at + 1] = fixed ? fixed.y * origin.unit : offset.y;
      offsets[at + 2] = 1;
    }
    const pull = stiffness === 1 ? 1 : 1 - (1 - stiffness) ** (chunk.seconds[index - chunk.from] * FRAMES_PER_SECOND);
    draw[index * DRAW + X] += (origin.x - viewport.bounds.x + offsets[at] - draw[index * DRAW + X]) * pull;
    draw[index * DRAW + Y] += (origin.y - viewport.bounds.y + offsets[at + 1] - draw[index * DRAW + Y]) * pull;
    chunk.hold(index);
  }
}
