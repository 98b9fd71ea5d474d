import { DICE, IN_RADII } from "./tools";

/** Things that shine. */
export const LIGHTS = {
  /** One flame on a circle, which stands on a point 0.55 radii below the middle. Two sheets of it lick up past each other. */
  flame: `
vec2 pattern(Flow f) {
  vec2 p = ${IN_RADII};
  float up = (0.55 - p.y) / 1.5, rise = max(up, 0.0), heat = 0.0, cover = 0.0;
  vec4 sway = noise(vec2(p.x * 0.07 + f.seed * 7.0, p.y * 0.11 + f.time * 0.19));
  vec4 curl = noise(vec2(p.x * 0.3 + f.seed, p.y * 0.27 + f.time * 0.53));
  float x = p.x + (sway.z - 0.5) * rise * 0.75 + (curl.w - 0.5) * (0.05 + rise * 0.36);
  float body = 1.0 - dot(vec2(x / 0.31, min(up, 0.0) * 7.0), vec2(x / 0.31, min(up, 0.0) * 7.0)) - rise * (0.95 + sway.w * 0.7);
  for (float sheet = 0.0; sheet < 2.0; sheet++) {
    float tongue = noise(vec2(x * (0.42 + sheet * 0.2) + sheet * 0.4 + f.seed, p.y * 0.14 + f.time * (0.27 + sheet * 0.09))).x;
    float left = body - sheet * 0.22 + (tongue - 0.62) * (0.55 + rise * 1.1), solid = smoothstep(0.0, 0.1, left);
    heat += solid * (0.08 + max(left, 0.0) * (0.2 + tongue * 0.4) + sat(1.0 - left * 6.0) * 0.12 * sheet);
    cover = max(cover, solid * sat(0.7 + left));
  }
  float halo = sat(0.5 + body * 0.3), root = smoothstep(-0.15, 0.04, up);
  return vec2(0.1 + heat * root, max(cover * sat(root * 1.6), halo * halo * 0.45) * sat(f.body));
}`,
  /** Coals in an iron basket, over its shadow. The ramp is soot, iron, dark red and fire. */
  coals: `
vec2 pattern(Flow f) {
  vec2 p = ${IN_RADII};
  float r = length(p), prong = abs(fract(atan(p.y, p.x + 1e-6) / TAU * 8.0) - 0.5) * r;
  vec4 lump = basis(p * 0.32 + f.seed), breath = basis(p * 0.1 + f.time * 0.05);
  float iron = max(0.06 - abs(r - 0.6), min(min(0.075 - prong, (0.84 - r) * 0.4 - prong), r - 0.5));
  float solid = smoothstep(-0.02, 0.02, iron), bed = smoothstep(0.6, 0.55, r);
  float glow = bed * (0.3 + breath.x * 0.5) * (1.7 - sat(lump.z * 3.5) * 1.3) * (1.5 - r);
  float metal = 0.1 + iron * 3.5 + sat(0.62 - r) * 4.0;
  return vec2(mix(glow, metal, solid), max(max(solid, bed), smoothstep(1.0, 0.55, r) * 0.55) * sat(f.body));
}`,
  /** A glory on a circle, around a hole of 0.28 radii: slow shafts, a wheel of tracery, and veils that wind about it. */
  nimbus: `
float thread(float gap, float width) { return width * width / (gap * gap + width * width); }
vec2 pattern(Flow f) {
  vec2 p = ${IN_RADII};
  float r = length(p), a = atan(p.y, p.x + 1e-6) / TAU, t = f.time;
  float wide = basis(vec2(a * 2.0 + t * 0.011, t * 0.035 + f.seed)).x, slim = basis(vec2(a * 7.0 - t * 0.03, r * 0.03 - t * 0.05)).x;
  float shaft = wide * 0.75 + slim * 0.45, fall = sat(1.0 - (r - 0.28) / (0.25 + shaft * 0.6));
  float light = fall * (0.03 + shaft * shaft * shaft * 0.4) * smoothstep(1.0, 0.7, r);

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
    light += (thread(gap, 0.004 + along * 0.007) + silk) * along * along * smoothstep(1.0, 0.85, along) * 0.6;
  }
  light *= smoothstep(0.27, 0.31, r);
  return vec2(0.25 + light / (1.0 + light * 0.4), sat(light * 1.7) * sat(f.body));
}`,
  /** A flash that is thin enough to see through. It opens from the middle, and frays into curling rays. */
  flash: `
vec2 pattern(Flow f) {
  vec4 curl = basis(f.p * 0.55 + f.seed * 7.0);
  float r = length(f.p) * 2.0, a = atan(f.p.y, f.p.x + 1e-6) / TAU + (curl.x - 0.5) * (0.015 + f.age * 0.07);
  float lobe = basis(vec2(a + f.seed * 3.0, f.seed * 11.0)).x, ray = basis(vec2(a * 4.0, r * 0.07 - f.age * 0.1 + f.seed)).x;
  float left = sat(1.0 - r / (0.45 + lobe * 0.25 + ray * ray * 0.3)), open = smoothstep(-0.25, 0.1, r - f.age * 0.55 + (ray - 0.5) * 0.3);
  float light = left * (0.15 + ray * ray * 0.7 + left * 0.75) * open;
  return vec2(0.08 + light, sat(light * 2.4 + (1.0 - r) * (1.0 - r) * 0.3));
}`,
  /** A spark with its head at 0.8 of the picture. The trail cools towards its end, and \`warp\` bends it. */
  tracer: `
vec2 pattern(Flow f) {
  float back = sat((0.3 - f.p.x) / 0.72), left = 1.0 - back;
  float bend = (f.seed - 0.5) * back * back * 4.0 + sin(back * 7.0 + f.seed * 40.0) * back * 0.25;
  float gap = length(vec2(f.p.y - bend * uWarp, max(f.p.x - 0.3, 0.0) * 2.0)), width = uSoftness * (0.3 + left * left * 0.7);
  float beads = 1.0 + 0.3 * back * sin(back * 30.0 + f.seed * 90.0 - f.time * 20.0);
  float core = exp(-gap * gap / (width * width)) * beads, halo = exp(-gap * 11.0) * left * left * sat(f.body * 3.0);
  return vec2(core * (0.2 + left * left * 0.8) + halo * 0.2, sat(core * sat(left * 2.5) * 1.3 + halo * 0.5));
}`,
  /** Bits that fly from the middle of a picture over its life. \`softness\` is their size, and \`strength\` the length of their tails. */
  scatter: `${DICE}
vec2 pattern(Flow f) {
  float r = length(f.p) * 2.0, a = atan(f.p.y, f.p.x + 1e-6) / TAU, gone = 1.0 - pow(1.0 - f.age, 2.5), light = 0.0;
  for (float count = 4.0; count < 8.0; count += 3.0) {
    float spoke = fract(a + f.seed * count) * count;
    vec4 luck = dice(vec2(floor(spoke) + count * 9.0, floor(f.seed * 999.0)));
    float head = (0.12 + gone * 0.8) * (0.2 + luck.x * 0.8), back = sat((head - r) / (head * uStrength + 1e-4));
    float gap = length(vec2((fract(spoke) - 0.12 - luck.y * 0.76) * TAU / count * r, r - clamp(r, head * (1.0 - uStrength), head)));
    float size = uSoftness * (0.5 + luck.z * luck.z) * (0.5 + gone * 0.5) * (1.0 - back * 0.6);
    light = max(light, smoothstep(size, size * 0.3, gap) * (1.0 - back * 0.85) * sat((1.0 + luck.w * 0.5 - f.age * 1.3) * 3.0));
  }
  float puff = sat(1.0 - r / (0.25 + gone * 0.7)) * (1.0 - f.age) * (1.0 - f.age);
  return vec2(light + puff, sat(light * 1.5 + puff * 0.8));
}`,
  /** An insect with a lamp, and the winding line of light that it leaves in the eye. */
  firefly: `
float course(float x, Flow f) {
  float way = x + f.time * 0.4 + f.seed * 31.0;
  return sin(way * (5.0 + f.seed * 5.0)) * 0.085 + sin(way * 17.0) * 0.018;
}
vec2 pattern(Flow f) {
  float slope = (course(0.23, f) - course(0.21, f)) * 50.0, back = sat((0.22 - f.p.x) / 0.68);
  vec2 ahead = normalize(vec2(1.0, slope)), from = f.p - vec2(0.22, course(0.22, f));
  vec2 p = vec2(dot(from, ahead), abs(from.y * ahead.x - from.x * ahead.y));
  float gap = f.p.y - course(f.p.x, f), width = 0.009, r = length(p);
  float pulse = 0.45 + 0.3 * sin((f.p.x + f.time * 0.4) * 33.0) + 0.25 * sin((f.p.x + f.time * 0.4) * 87.0);
  float trail = (exp(-gap * gap / (width * width)) * pulse + exp(-abs(gap) * 35.0) * 0.16) * (1.0 - back) * sat(back * 7.0);
  float lamp = exp(-r * r * 2200.0) * 1.1 + exp(-r * 14.0) * 0.6 * sat(f.body * 2.0);
  float wings = smoothstep(1.0, 0.6, length(vec2(p.x - 0.04 + p.y * 0.45, p.y - 0.028) / vec2(0.016, 0.034)));
  float insect = smoothstep(1.0, 0.7, length((p - vec2(0.045, 0.0)) / vec2(0.032, 0.013)));
  return vec2((0.25 + lamp * 0.8 + trail * 0.4 + wings * 0.15) * (1.0 - insect), sat(lamp * 1.3 + trail + wings * 0.35 + insect * 0.8));
}`,
};
