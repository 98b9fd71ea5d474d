import { PIXI } from "../../host/pixi";
import { CELLS } from "../../math/curve";
import { TINT_CELLS, type Curves } from "../curves";
import type { Formula } from "../formula/formula";
import { TICKS_PER_MS, WORD_OFFSET } from "../formula/record";
import { DRIFT_TURNS_PER_MS } from "../stages/forces";
import { PARTICLES_PER_ROW } from "../store";
import type { Motion } from "./shader";
import { QUADS_PER_SEAT, SEATS, TEXELS_PER_NOTE, YOUNGEST } from "./sheet";

export const CURVE_TEXELS_PER_ROW = 256;
/** The rows of the texture of curves. A value comes with its slope, and a rate also with its sum so far. */
const ALPHA_AND_SCALE_X = 0;
const SCALE_Y = 1;
const SPEED = 2;
const SPIN = 3;
/** Four packed colours to a texel. */
const TINT = 4;
/** `uFeatures` has a bit for each row in use, and these. */
const ALIGNED = 5;
const WRAPPED = 6;

export function featuresOf({ curves, isAligned, wrap }: Formula): number {
  const { alpha, scaleX, scaleY, speed, spin, tint } = curves;
  const used = [alpha ?? scaleX, scaleY !== scaleX, speed, spin, tint, isAligned, wrap];
  return used.reduce<number>((bits, feature, bit) => (feature ? bits | (1 << bit) : bits), 0);
}

export function curveTexels({ alpha, scaleX, scaleY, speed, spin, tint }: Curves): Float32Array {
  const data = new Float32Array(4 * CURVE_TEXELS_PER_ROW * (TINT + 1));
  const write = (row: number, channel: number, table?: Float32Array, sums?: Float64Array) => {
    for (let cell = 0, at = 4 * CURVE_TEXELS_PER_ROW * row + channel; cell <= CELLS; cell++, at += 4) {
      data[at] = table ? table[2 * cell] : 1;
      data[at + 1] = table ? table[2 * cell + 1] : 0;
      if (sums) data[at + 2] = sums[cell];
    }
  };
  write(ALPHA_AND_SCALE_X, 0, alpha);
  write(ALPHA_AND_SCALE_X, 2, scaleX);
  if (scaleY !== scaleX) write(SCALE_Y, 0, scaleY);
  if (speed) write(SPEED, 0, speed.table, speed.sums);
  if (spin) write(SPIN, 0, spin.table, spin.sums);
  if (tint) data.set(tint, 4 * CURVE_TEXELS_PER_ROW * TINT);
  return data;
}

/** `wander` of `math/flow-noise.ts`, along both axes at once. Its lattice is `hashUnit(1, index)`. */
const WANDER = `
uvec4 scramble(uvec4 value) {
  value = (value ^ (value >> 16)) * 0x85ebca6bu;
  value = (value ^ (value >> 13)) * 0xc2b2ae35u;
  return value ^ (value >> 16);
}
vec2 wander(int key, float at) {
  float part = fract(at);
  uvec4 index = uvec4((ivec4(key >> 6, key >> 18, (key >> 6) + 1, (key >> 18) + 1) + int(at)) & 4095);
  vec4 lattice = vec4(scramble(${Math.imul(1 ^ 0x5bd1e995, 0x2c1b3c6d) >>> 0}u ^ scramble(index + 0x9e3779b9u)) >> 8) / 8388608.0 - 1.0;
  return mix(lattice.xy, lattice.zw, part * part * (3.0 - 2.0 * part));
}`;

/** `Formula#solve` and the stages, for a particle's record at birth. `uForces` is gravity, drag and drift. `uSlots` is 0 for a seat. */
export const formulaMotion: Motion = {
  uniforms: () => ({
    uCurves: PIXI.Texture.EMPTY,
    uTick: 0,
    uSlots: 0,
    uFeatures: 0,
    uStretch: 0,
    uForces: new Float32Array(4),
    uWrap: new Float32Array(4),
  }),
  glsl: `
uniform highp sampler2D uCurves;
uniform int uTick;
uniform int uSlots;
uniform int uFeatures;
uniform float uStretch;
uniform vec4 uForces;
uniform vec4 uWrap;
${WANDER}
bool has(int feature) { return (uFeatures & (1 << feature)) != 0; }
int word(float stored) { return floatBitsToInt(stored) - ${WORD_OFFSET}; }
vec2 rate(int row, int cell, float part) {
  vec4 texel = texelFetch(uCurves, ivec2(cell, row), 0);
  return vec2(texel.x + texel.y * part, (texel.z + part * (texel.x + texel.y * part * 0.5)) / ${CELLS}.0);
}
ivec2 recordOf(int index, out int tick) {
  tick = uTick;
  int slot = index & ${PARTICLES_PER_ROW - 1};
  if (uSlots > 0) return ivec2(slot << 2, (index < uSlots ? index : index - uSlots) >> ${Math.log2(PARTICLES_PER_ROW)});
  int seat = index >> ${Math.log2(QUADS_PER_SEAT)};
  ivec2 note = ivec2(seat * ${TEXELS_PER_NOTE}, ${SEATS});
  ivec4 noted = ivec4(texelFetch(uParticles, note, 0));
  tick = (noted.y << 15) + noted.z;
  int younger = (noted.x - slot) & ${PARTICLES_PER_ROW - 1};
  return younger < ${YOUNGEST} ? note + ivec2(1 + ((slot & ${YOUNGEST - 1}) << 2), 0) : ivec2(slot << 2, seat);
}
bool load(int index, out Particle particle) {
  int tick;
  ivec2 record = recordOf(index, tick);
  vec4 life = texelFetch(uParticles, record, 0);
  int ticks = max(((tick - word(life.x)) << 2) >> 2, 0);
  float age = float(ticks) / ${TICKS_PER_MS}.0;
  if (age >= life.y - 1.5 / ${TICKS_PER_MS}.0) return false;
  vec4 course = texelFetch(uParticles, record + ivec2(1, 0), 0);
  vec4 pose = texelFetch(uParticles, record + ivec2(2, 0), 0);
  vec4 look = texelFetch(uParticles, record + ivec2(3, 0), 0);
  int key = word(look.w);
  float seconds = age * 0.001;
  float share = age / life.y;
  int cell = int(share * ${CELLS}.0 + 1e-4);
  float part = share * ${CELLS}.0 - float(cell);

  float fade = age < life.z ? age / life.z : 1.0;
  if (life.y - age < life.w * fade) fade = (life.y - age) / life.w;
  particle = Particle(course.xy, pose.x, look.x * fade, pose.zw, look.y, int(look.z), vec3(share, seconds, float(key >> 14) / 65536.0));
  if (has(${ALPHA_AND_SCALE_X}) || has(${SCALE_Y})) {
    vec4 texel = texelFetch(uCurves, ivec2(cell, ${ALPHA_AND_SCALE_X}), 0);
    vec2 values = texel.xz + texel.yw * part;
    particle.alpha *= values.x;
    particle.scale *= vec2(values.y, has(${SCALE_Y}) ? rate(${SCALE_Y}, cell, part).x : values.y);
  }
  if (has(${TINT})) {
    int shade = int(share * ${TINT_CELLS}.0 + 1e-3);
    particle.tint = texelFetch(uCurves, ivec2(shade >> 2, ${TINT}), 0)[shade & 3];
  }
  particle.rotation += pose.y * (has(${SPIN}) ? rate(${SPIN}, cell, part).y * life.y * 0.001 : seconds);

  // Under little drag, the exponential's differences lose their digits and its series takes over.
  float damping = uForces.z * seconds;
  float decay = exp(-damping);
  float series = 0.5 - damping * (1.0 / 6.0 - damping * (1.0 / 24.0 - damping * (1.0 / 120.0 - damping / 720.0)));
  float glide = damping < 0.3 ? seconds * (1.0 - damping * series) : (1.0 - decay) / uForces.z;
  float fall = damping < 0.3 ? seconds * seconds * series : (seconds - glide) / uForces.z;
  vec2 launch = has(${SPEED}) ? rate(${SPEED}, cell, part) * vec2(1.0, life.y * 0.001) : vec2(decay, glide);
  particle.place += course.zw * launch.y + uForces.xy * fall;
  if (uForces.w > 0.0) particle.place += uForces.w * wander(key, age * ${DRIFT_TURNS_PER_MS} + float(key & 63) / 64.0);
  if (has(${WRAPPED}) && ticks > 0) particle.place = uWrap.xy + mod(particle.place - uWrap.xy, max(uWrap.zw, 1e-6));
  if (has(${ALIGNED})) {
    vec2 velocity = course.zw * launch.x + uForces.xy * glide;
    vec2 facing = dot(velocity, velocity) < 1e-6 ? course.zw : velocity;
    if (dot(facing, facing) >= 1e-6) particle.rotation += atan(facing.y, facing.x);
    if (uStretch > 0.0) particle.scale.x += length(velocity) * uStretch * frameTexel(particle.frame, 4).z;
  }
  return true;
}`,
};
