import { DICE } from "./tools";

/** Particles that shine. */
export const LIGHTS = {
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
  float r = length(f.p) * 2.0, a = atan(f.p.y, f.p.x + 1e-6) / TAU, gone = 1.0 - pow(sat(1.0 - f.age), 2.5), light = 0.0;
  for (float count = 4.0; count < 8.0; count += 3.0) {
    float spoke = fract(a + f.seed * count) * count;
    vec4 luck = dice(vec2(floor(spoke) + count * 9.0, floor(f.seed * 999.0)));
    float head = (0.12 + gone * 0.8) * (0.2 + luck.x * 0.8), back = sat((head - r) / (head * uStrength + 1e-4));
    float gap = length(vec2((fract(spoke) - 0.12 - luck.y * 0.76) * TAU / count * r, r - clamp(r, head * (1.0 - uStrength), head)));
    float size = uSoftness * (0.5 + luck.z * luck.z) * (0.5 + gone * 0.5) * (1.0 - back * 0.6);
    light = max(light, wane(size * 0.3, size, gap) * (1.0 - back * 0.85) * sat((1.0 + luck.w * 0.5 - f.age * 1.3) * 3.0));
  }
  float puff = sat(1.0 - r / (0.25 + gone * 0.7)) * (1.0 - f.age) * (1.0 - f.age);
  return vec2(light + puff, sat(light * 1.5 + puff * 0.8));
}`,
  /** An insect with a lamp, and the winding line of light that it leaves in the eye. Its picture is twice as long as wide. */
  firefly: `
float course(float x, Flow f) {
  float way = x + f.time * 0.4 + f.seed * 31.0;
  return sin(way * (5.0 + f.seed * 5.0)) * 0.085 + sin(way * 17.0) * 0.018;
}
vec2 pattern(Flow f) {
  f.p.y *= 0.5;
  float slope = (course(0.23, f) - course(0.21, f)) * 50.0, back = sat((0.22 - f.p.x) / 0.68);
  vec2 ahead = normalize(vec2(1.0, slope)), from = f.p - vec2(0.22, course(0.22, f));
  vec2 p = vec2(dot(from, ahead), abs(from.y * ahead.x - from.x * ahead.y));
  float gap = f.p.y - course(f.p.x, f), width = 0.009, r = length(p);
  float pulse = sat(0.25 + 0.35 * sin((f.p.x + f.time * 0.4) * 37.0) + 0.5 * sin((f.p.x + f.time * 0.4) * 103.0));
  float trail = (exp(-gap * gap / (width * width)) * pulse + exp(-abs(gap) * 35.0) * 0.16) * (1.0 - back) * sat(back * 7.0);
  float lamp = exp(-r * r * 2200.0) * 1.1 + exp(-r * 14.0) * 0.6 * sat(f.body * 2.0);
  float wings = wane(0.6, 1.0, length(vec2(p.x - 0.04 + p.y * 0.45, p.y - 0.028) / vec2(0.016, 0.034)));
  float insect = wane(0.7, 1.0, length((p - vec2(0.045, 0.0)) / vec2(0.032, 0.013)));
  return vec2((0.25 + lamp * 0.8 + trail * 0.4 + wings * 0.15) * (1.0 - insect), sat(lamp * 1.3 + trail + wings * 0.35 + insect * 0.8));
}`,
};
