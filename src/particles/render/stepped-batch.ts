import type { Bounds } from "pixi.js";
import { PIXI } from "../../host/pixi";
import type { Rect } from "../../math/geometry";
import type { Reach } from "../formula/extent";
import { BIRTHS, DRAW, KEY, LIFETIME, PARTICLES_PER_ROW, SCALE_X, SCALE_Y, STATE, X, Y, type ParticleStore } from "../store";
import type { Batch } from "./batch";
import { DataTexture } from "./data-texture";
import type { Motion } from "./shader";

const TEXELS_PER_PARTICLE = DRAW / 4;

export const steppedMotion: Motion = {
  uniforms: () => ({ uLives: PIXI.Texture.EMPTY }),
  glsl: `
uniform highp sampler2D uLives;
bool load(int index, out Particle particle) {
  ivec2 slot = ivec2(index & ${PARTICLES_PER_ROW - 1}, index >> ${Math.log2(PARTICLES_PER_ROW)});
  vec4 pose = texelFetch(uParticles, ivec2(2 * slot.x, slot.y), 0);
  vec4 look = texelFetch(uParticles, ivec2(2 * slot.x + 1, slot.y), 0);
  particle = Particle(pose.xy, pose.z, pose.w, look.xy, look.z, int(look.w), vec3(0.0));
#ifdef COATED
  particle.life = texelFetch(uLives, slot, 0).xyz;
#endif
  return look.w >= 0.0;
}`,
};

/** The particles of the store, whose own array is the texture. It is uploaded when drawn, so what scripts write between frames shows. */
export class SteppedBatch implements Batch {
  readonly motion = steppedMotion;
  readonly first = 0;
  private records: DataTexture | undefined;
  private lives: DataTexture | undefined;

  constructor(private readonly store: ParticleStore) {}

  get count(): number {
    return this.store.count;
  }

  bind(uniforms: Record<string, unknown>, isCoated: boolean): void {
    const records = (this.records ??= new DataTexture(PARTICLES_PER_ROW * TEXELS_PER_PARTICLE));
    records.show(this.store.draw, this.count * TEXELS_PER_PARTICLE);
    uniforms.uParticles = records;
    if (isCoated) uniforms.uLives = this.showLives();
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
    this.lives?.destroy();
  }

  private showLives(): DataTexture {
    const { births, state, keys, now, count, capacity } = this.store;
    const lives = (this.lives ??= new DataTexture(PARTICLES_PER_ROW));
    const data = lives.resource.data.length === 4 * capacity ? lives.resource.data : new Float32Array(4 * capacity);
    for (let index = 0; index < count; index++) {
      const age = Math.max(0, now - births[index * BIRTHS]);
      data[4 * index] = Math.min(1, age / state[index * STATE + LIFETIME]);
      data[4 * index + 1] = age / 1000;
      data[4 * index + 2] = (keys[index * STATE + KEY] >> 14) / 2 ** 16;
    }
    lives.show(data, count);
    return lives;
  }
}
