import { DICE, IN_RADII } from "./tools";

const THREAD = "float thread(float gap, float width) { return width * width / (gap * gap + width * width); }";

/** Two sheets of flame that lick up past each other. `body` is 1 at their root, and `rise` goes from 0 there to 1 at their tips. */
const LICK = `
vec2 lick(Flow f, vec2 p, float body, float rise) {
  vec2 look = vec2(0.0);
  for (float sheet = 0.0; sheet < 2.0; sheet++) {
    float tongue = noise(vec2(p.x * (0.42 + sheet * 0.2) + sheet * 0.4 + f.seed, p.y * 0.14 + f.time * (0.27 + sheet * 0.09))).x;
    float left = body - sheet * 0.22 + (tongue - 0.62) * (0.55 + min(rise, 1.2) * 1.1), solid = smoothstep(0.0, 0.1, left);
    look.x += solid * (0.08 + max(left, 0.0) * (0.2 + tongue * 0.4) + sat(1.0 - left * 6.0) * 0.12 * sheet);
    look.y = max(look.y, solid * sat(0.7 + left));
  }
  return look;
}`;

/** Drawings that fill a circle shape. */
export const AURAS = {
  /** One flame, which stands on a point 0.55 radii below the middle. */
  flame: `${LICK}
vec2 pattern(Flow f) {
  vec2 p = ${IN_RADII};
  float up = (0.55 - p.y) / 1.5, rise = max(up, 0.0);
  vec4 sway = noise(vec2(p.x * 0.07 + f.seed * 7.0, p.y * 0.11 + f.time * 0.19));
  vec4 curl = noise(vec2(p.x * 0.3 + f.seed, p.y * 0.27 + f.time * 0.53));
  p.x += (sway.z - 0.5) * rise * 0.75 + (curl.w - 0.5) * (0.05 + rise * 0.36);
  vec2 off = vec2(p.x / 0.31, min(up, 0.0) * 7.0);
  float body = 1.0 - dot(off, off) - rise * (0.95 + sway.w * 0.7), halo = sat(0.5 + body * 0.3), root = smoothstep(-0.15, 0.04, up);
  vec2 look = lick(f, p, body, rise);
  return vec2(0.1 + look.x * root, max(look.y * sat(root * 1.6), halo * halo * 0.45) * sat(f.body));
}`,
  /** Flames that stand on a ring of 0.36 radii, 0.35 below the middle. The near ones are low, so that what burns can be seen. */
  pyre: `${LICK}
vec2 pattern(Flow f) {
  vec2 p = (${IN_RADII} - vec2(0.0, 0.35)) / 0.36;
  float high = sat(0.35 - p.y * 0.25);
  vec4 sway = noise(vec2(p.x * 0.05 + f.seed * 7.0, p.y * 0.05 + f.time * 0.19)), curl = noise(p * 0.16 + vec2(f.seed, f.time * 0.53));
  p.x += (sway.z - 0.5) * high * 1.3 + (curl.w - 0.5) * (0.1 + high * 0.5);
  float chord = sqrt(sat(1.0 - p.x * p.x)), wide = length(vec2(p.x, max(p.y, 0.0))) * (1.0 + sat(high - 0.4) * 0.4);
  float aside = max(wide - 0.9 - (curl.x - 0.5) * 0.45, 0.0) * 2.5;
  vec2 ups = vec2(chord, -chord * 0.8) - p.y + (curl.x - 0.5) * 0.25, below = vec2(0.0, min(ups.y, 0.0) * 3.3);
  vec2 rises = max(ups, 0.0) / (vec2(0.6 + p.x * p.x * 1.3, 1.9) * (0.55 + sway.w * 0.9));
  vec2 bodies = 1.0 - aside * aside - below * below - rises * 1.25;
  float body = max(bodies.x, bodies.y), halo = sat(0.5 + body * 0.3);
  vec2 look = lick(f, p * vec2(0.62, 0.75), body * 0.8, bodies.x > bodies.y ? rises.x + 0.2 : rises.y + 0.2);
  return vec2(0.1 + look.x, max(look.y, halo * halo * 0.5) * sat(f.body) * sat(f.edge * 8.0));
}`,
  /** Coals in an iron basket, over its shadow. The ramp is soot, iron, dark red and fire. */
  coals: `
vec2 pattern(Flow f) {
  vec2 p = ${IN_RADII};
  float r = length(p), prong = abs(fract(atan(p.y, p.x + 1e-6) / TAU * 8.0) - 0.5) * r;
  vec4 lump = basis(p * 0.32 + f.seed), breath = basis(p * 0.1 + f.time * 0.05);
  float iron = max(0.06 - abs(r - 0.6), min(min(0.075 - prong, (0.84 - r) * 0.4 - prong), r - 0.5));
  float solid = smoothstep(-0.02, 0.02, iron), bed = wane(0.55, 0.6, r);
  float glow = bed * (0.3 + breath.x * 0.5) * (1.7 - sat(lump.z * 3.5) * 1.3) * (1.5 - r);
  float metal = 0.1 + iron * 3.5 + sat(0.62 - r) * 4.0;
  return vec2(mix(glow, metal, solid), max(max(solid, bed), wane(0.55, 1.0, r) * 0.55) * sat(f.body));
}`,
  /** A glory on a circle, around a hole of 0.28 radii: slow shafts, a wheel of tracery, and veils that wind about it. */
  nimbus: `${THREAD}
vec2 pattern(Flow f) {
  vec2 p = ${IN_RADII};
  float r = length(p), a = atan(p.y, p.x + 1e-6) / TAU, t = f.time;
  float wide = basis(vec2(a * 2.0 + t * 0.011, t * 0.035 + f.seed)).x, slim = basis(vec2(a * 7.0 - t * 0.03, r * 0.03 - t * 0.05)).x;
  float shaft = wide * 0.75 + slim * 0.45, fall = sat(1.0 - (r - 0.28) / (0.25 + shaft * 0.6));
  float light = fall * (0.03 + shaft * shaft * shaft * 0.4) * wane(0.7, 1.0, r);

  float turn = a + t * 0.012, petal = abs(fract(turn * 12.0) - 0.5), other = 0.5 - petal;
  float arch = r - 0.47 - 0.15 * (1.0 - sqrt(petal * 2.0 + 0.02)) - 0.035 * sin(petal * TAU);
  float lines = thread(r - 0.315, 0.006) * 1.3 + thread(r - 0.43, 0.003) + thread(r - 0.455, 0.004) + thread(arch, 0.005) * 0.9;
  lines += thread(length(vec2(r - 0.545, other * r * 0.52)), 0.011) * 1.3;
  lines += thread(petal * r * 0.52, 0.005) * smoothstep(0.57, 0.61, r) * sat((0.82 - r) * 5.0);
  lines += thread(length(vec2(r - 0.405, (fract(turn * -48.0) - 0.5) * r * 0.13)), 0.005);
  float gleam = 0.5 + 0.5 * sin((a * 2.0 - t * 0.23) * TAU);
  light += lines * (0.22 + gleam * gleam * 0.5);

  for (float veil = 0.0; veil < 3.0; veil++) {
    float along = fract(a - t * (0.11 + veil * 0.037) + veil * 0.37);
    float gap = r - 0.34 - (1.0 - along) * 0.6 - 0.022 * sin((a * 3.0 + t * 0.17 + veil * 0.3) * TAU);
    float silk = step(gap, 0.0) * sat(1.0 + gap * 11.0) * (0.3 + 0.1 * sin(gap * 240.0));
    light += (thread(gap, 0.004 + along * 0.007) + silk) * along * along * wane(0.85, 1.0, along) * 0.6;
  }
  light *= smoothstep(0.27, 0.31, r);
  return vec2(0.25 + light / (1.0 + light * 0.4), sat(light * 1.7) * sat(f.body));
}`,
  /** A ball of hexagons that rolls, in a corona. Its far side shows through, and waves of light cross its cells. */
  ward: `${DICE}${THREAD}
vec2 cells(vec2 q, float time) {
  vec2 size = vec2(1.0, 1.732), a = mod(q, size) - size * 0.5, b = mod(q - size * 0.5, size) - size * 0.5;
  vec2 from = dot(a, a) < dot(b, b) ? a : b;
  float gap = 0.5 - max(abs(from.x), abs(from.x) * 0.5 + abs(from.y) * 0.866);
  float beat = 1.0 - fract(dice(mod(floor((q - from) / size * 2.0 + 0.5), 20.0)).x + time * 0.23);
  return vec2(thread(gap, 0.03), pow(beat, 5.0) * sat((1.0 - beat) * 14.0) * (1.0 - gap * 1.3));
}
vec2 pattern(Flow f) {
  vec2 p = ${IN_RADII} / 0.8;
  float r = length(p), a = atan(p.y, p.x + 1e-6) / TAU, slant = min(r, 0.999), t = f.time;
  vec2 q = p * asin(slant) / max(r, 1e-4);
  vec4 flow = noise(q * 0.16 + vec2(t * 0.03, f.seed));
  vec2 near = cells(q * 3.4 + vec2(t * 0.3, t * 0.1732), t), far = cells(q * 4.6 - vec2(t * 0.3, 0.4), t);
  float rim = pow(slant, 5.0), wave = thread(fract(q.x * 0.2 + q.y * 0.13 - t * 0.31) - 0.5, 0.05);
  float swirl = thread(noise(q * 0.3 + flow.zw * 0.35 - t * 0.04).z - 0.5, 0.03) * flow.x;
  float light = (near.x * (0.05 + flow.x * flow.x * 0.7 + wave * 0.9) + near.y * 0.75 + wave * 0.12 + swirl * 0.55) * (0.12 + slant * slant * 0.88);
  light += far.x * 0.09 * slant + rim * 0.2 + thread(length((p + vec2(0.42, 0.5)) * mat2(0.7, -0.7, 2.2, 2.2)), 0.17) * 0.6;
  float lick = noise(vec2(a * 3.0 + r * 0.5 + t * 0.07, r * 0.7 - t * 0.21) + flow.zw * 0.1).x;
  float corona = sat(1.0 - (r - 1.0) / (0.05 + lick * 0.2)), inside = wane(0.99, 1.005, r);
  light = mix(corona * corona * (0.25 + lick * 0.45), light, inside) + thread(r - 0.995, 0.012) * (0.1 + flow.x * 0.6);
  return vec2(0.14 + light / (1.0 + light * 0.25), sat(light * 1.7 + inside * (0.08 + rim * 0.4)) * sat(f.body));
}`,
  /** Three whorls of glassy petals that open over its life, the outer ones first. Erosion takes them from the middle outward. */
  lotus: `${THREAD}
vec2 pattern(Flow f) {
  vec2 p = ${IN_RADII}, look = vec2(0.0);
  float r = length(p), a = atan(p.y, p.x + 1e-6) / TAU;
  vec4 grain = noise(p * 0.45 + f.seed);
  for (float whorl = 0.0; whorl < 3.0; whorl++) {
    float shut = 1.0 - sat(f.age * 2.1 - whorl * 0.16), along = r / ((0.97 - whorl * 0.2) * (1.0 - shut * shut * 0.9));
    float across = abs(fract((a + shut * shut * (0.25 - along * 0.2) + f.age * 0.03 * (whorl - 1.0)) * 8.0 + whorl * 0.5) - 0.5);
    float wide = 0.62 * pow(sat(1.0 - along * along * along), 1.25), gap = (wide - across) * r - max(along - 1.0, 0.0);
    float solid = smoothstep(0.0, 0.008, gap), veins = thread(fract(across / (wide + 0.01) * 3.0 + 0.5) - 0.5, 0.09);
    float light = 0.04 + grain.x * 0.16 + along * along * along * 0.55 + veins * 0.16 * along + sat(1.0 - gap * 14.0) * 0.2;
    look = mix(look, vec2(light, 0.05 + light * 0.8), solid * 0.85);
    look += thread(gap, 0.005) * vec2(0.6, 0.7) * sat(along * 2.0 - 0.6);
  }
  float left = f.body - 0.95 + grain.x * 0.08 + r * 0.9;
  return vec2(0.1 + look.x + thread(left, 0.12) * 0.4, sat(look.y * (1.0 + thread(left, 0.12))) * smoothstep(-0.25, 0.05, left) * sat(f.edge * 30.0));
}`,
};
