import type { Bounds } from "pixi.js";
import type { Rect } from "../../math/geometry";
import type { Reach } from "../formula/extent";
import { BIRTHS, DRAW, KEY, LIFETIME, PARTICLES_PER_ROW, SCALE_X, SCALE_Y, STATE, X, Y, type ParticleStore } from "../store";
import type { Batch } from "./batch";
import { DataTexture } from "./data-texture";
import type { Motion } from "./shader";

/** A coat also asks for each particle's life, which then follows its record as a third texel. */
const COATED = DRAW + 4;

export const steppedMotion: Motion = {
  uniforms: () => ({}),
  glsl: `
#ifdef COATED
#define TEXELS ${COATED / 4}
#else
#define TEXELS ${DRAW / 4}
#endif
bool load(int index, out Particle particle) {
  ivec2 record = ivec2(TEXELS * (index & ${PARTICLES_PER_ROW - 1}), index >> ${Math.log2(PARTICLES_PER_ROW)});
  vec4 pose = texelFetch(uParticles, record, 0);
  vec4 look = texelFetch(uParticles, record + ivec2(1, 0), 0);
  particle = Particle(pose.xy, pose.z, pose.w, look.xy, look.z, int(look.w), vec3(0.0));
#ifdef COATED
  particle.life = texelFetch(uParticles, record + ivec2(2, 0), 0).xyz;
#endif
  return look.w >= 0.0;
}`,
};

/** The particles of the store, whose own array is the texture. It is uploaded when drawn, so what scripts write between frames shows. */
export class SteppedBatch implements Batch {
  readonly motion = steppedMotion;
  readonly first = 0;
  private records: DataTexture | undefined;

  constructor(private readonly store: ParticleStore) {}

  get count(): number {
    return this.store.count;
  }

  /** Before it is drawn. With `isCoated`, the shader also asks for each particle's life. */
  prepare(isCoated: boolean): void {
    const texels = (isCoated ? COATED : DRAW) / 4;
    if (this.records?.resource.width !== PARTICLES_PER_ROW * texels) {
      this.records?.destroy();
      this.records = new DataTexture(PARTICLES_PER_ROW * texels);
    }
    this.records.show(isCoated ? this.withLives(this.records.resource.data) : this.store.draw, this.count * texels);
  }

  bind(uniforms: Record<string, unknown>): void {
    uniforms.uParticles = this.records;
  }

  touches({ x: left, y: top, width, height }: Rect, { reach: unitReach }: Reach): boolean {
    const { draw, count } = this.store;
    for (let at = 0; at < count * DRAW; at += DRAW) {
      const reach = unitReach * Math.max(Math.abs(draw[at + SCALE_X]), Math.abs(draw[at + SCALE_Y]));
      const x = draw[at + X] - left;
      const y = draw[at + Y] - top;
      if (x > -reach && y > -reach && x < width + reach && y < height + reach) return true;
    }
    return false;
  }

  extend(bounds: Bounds, { reach: unitReach }: Reach): void {
    const { draw, count } = this.store;
    for (let at = 0; at < count * DRAW; at += DRAW) {
      const reach = unitReach * Math.max(Math.abs(draw[at + SCALE_X]), Math.abs(draw[at + SCALE_Y]));
      if (draw[at + X] - reach < bounds.minX) bounds.minX = draw[at + X] - reach;
      if (draw[at + X] + reach > bounds.maxX) bounds.maxX = draw[at + X] + reach;
      if (draw[at + Y] - reach < bounds.minY) bounds.minY = draw[at + Y] - reach;
      if (draw[at + Y] + reach > bounds.maxY) bounds.maxY = draw[at + Y] + reach;
    }
  }

  destroy(): void {
    this.records?.destroy();
  }

  /** One larger upload costs far less than two. */
  private withLives(last: Float32Array): Float32Array {
    const { draw, births, state, keys, now, count, capacity } = this.store;
    const data = last.length === COATED * capacity ? last : new Float32Array(COATED * capacity);
    for (let index = 0, at = 0; index < count; index++, at += COATED) {
      const age = Math.max(0, now - births[index * BIRTHS]);
      for (let field = 0; field < DRAW; field++) data[at + field] = draw[index * DRAW + field];
      data[at + DRAW] = Math.min(1, age / state[index * STATE + LIFETIME]);
      data[at + DRAW + 1] = age / 1000;
      data[at + DRAW + 2] = (keys[index * STATE + KEY] >> 14) / 2 ** 16;
    }
    return data;
  }
}
