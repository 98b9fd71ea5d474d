import { layered } from "./tools";

/** Fire, smoke, water and ice. */
export const MATTER = {
  /** Tongues of flame in a glow of their own. They curl more where they are thin. */
  blaze: layered(
    "1.4 - sat(f.body)",
    `
  float left = max(f.body - uStrength * (1.0 - mid.x * 0.65 - broad.x * 0.4 - fine.x * 0.22), 0.0);
  return vec2(0.07 + left * (0.45 + left * 0.55), max(smoothstep(0.0, uSoftness, left), sat(f.body) * 0.3));`,
  ),
  /** For a ramp of smoke, soot, dark red and flame. The tops of the lumps cool first, so the last fire shows in the creases. */
  billow: layered(
    "1.0 + 2.0 * f.age",
    `
  float lump = mid.x * 0.5 + broad.x * 0.42 + fine.x * 0.2, depth = sat(f.body - uStrength * (1.0 - lump));
  float lit = mid.y * 0.7 + broad.y * 0.5 + fine.y * 0.4 - 0.8;
  float fire = depth * 1.1 + (0.62 - lump) * (1.6 + 3.0 * f.age) + lit * 0.6 + 1.55 - 4.9 * f.age + 1.9 * f.age * f.age;
  float soot = 0.33 * sat(1.15 - f.age * 0.95 - lit * 0.9 + (f.p.x + f.p.y) * 0.3);
  return vec2(soot + max(fire, 0.0) * min(0.45 + fire * 0.4, 1.0), smoothstep(0.0, uSoftness * (1.0 + 3.0 * f.age * f.age), depth));`,
  ),
  /** Lumps that are lit from one side, and that loosen into curls with age. */
  cumulus: layered(
    "0.5 + 3.5 * f.age",
    `
  float lump = mid.x * 0.5 + broad.x * 0.45 + fine.x * 0.17;
  float lit = (mid.y * 0.5 + broad.y * 0.5 + fine.y * 0.2 - 0.6) * (1.0 - 0.6 * f.age);
  float left = f.body - uStrength * (1.0 - lump) * (1.0 + 0.5 * f.age);
  return vec2(sat(0.3 + lump * 0.35 + lit - (f.p.x + f.p.y) * 0.5), smoothstep(0.0, uSoftness * (1.0 + 2.0 * f.age), left));`,
  ),
  /** Broad banks, and finer wisps that curl over them at another speed. */
  mist: layered(
    "0.75",
    `
  float thread = 1.0 - abs(fine.x - 0.55) * 2.5;
  float height = broad.x * 0.42 + mid.x * 0.42 + (fine.x * 0.6 + thread * thread * 0.25) * (0.12 + 0.4 * mid.x) - 0.08;
  return vec2(sat(height * 1.3 - 0.15 + (mid.y - 0.5) * 0.7 + (fine.y - 0.5) * 0.25), eroded(f, height * 1.5 - 0.15).y);`,
  ),
  /** Thin, bright curls in a faint veil. */
  threads: layered(
    "1.0 + f.age",
    `
  float veil = sat(f.body - uStrength * (1.0 - broad.x) * 0.6);
  float thread = 0.045 / (abs(mid.z - 0.5) + 0.045) + 0.025 / (abs(fine.w - 0.5) + 0.06);
  return vec2(veil * (0.15 + thread * 0.75), sat(veil * (0.2 + thread * thread * 1.8)));`,
  ),
  /** Gusts that are combed into streaks and grains along the wind. */
  gale: layered(
    "0.5",
    `
  float streak = noise((q + (mid.zw - 0.5) * loose * 0.3) * vec2(2.0, 9.0) - f.drift.xy * vec2(3.0, 1.0)).x;
  float grain = noise(q * vec2(19.0, 31.0) - f.drift.xy * vec2(27.0, 2.0)).x;
  float height = broad.x * 0.42 + mid.x * 0.33 + fine.x * 0.12 + streak * 0.17 + grain * 0.09 - 0.06;
  return vec2(sat(height * 1.3 - 0.15 + (mid.y + broad.y - 1.0) * 0.55), eroded(f, height * 1.6 - 0.25).y);`,
  ),
  /** Drifts of fine grains. */
  powder: layered(
    "0.3",
    `
  float grain = (noise(mat2(23.0, 11.0, -11.0, 23.0) * q).x + noise(mat2(7.3, -4.1, 4.1, 7.3) * q).x) * 0.5;
  float height = broad.x * 0.55 + mid.x * 0.3 + fine.x * 0.15 + grain * 0.2;
  return vec2(sat(0.55 + (broad.y + mid.y - 1.0) * 0.7 + grain * 0.3), eroded(f, height * 1.5 - 0.4).y);`,
  ),
  /** Wet ground with puddles that mirror the sky, where drops make rings. The ramp begins with the ground's colour. */
  puddles: `
float rings(vec2 p, float time) {
  vec4 luck = basis(floor(p) * vec2(0.173, 0.291));
  float age = fract(time * 1.2 + luck.w * 7.0 + luck.x * 5.0);
  float gap = length(fract(p) - 0.35 - 0.3 * luck.xy) - age * 0.33;
  return cos(gap * 75.0) * sat(1.0 - abs(gap + 0.03) * 11.0) * (1.0 - age);
}
vec2 pattern(Flow f) {
  vec2 q = tiles(f, uFrequency);
  vec4 broad = noise(q), fine = noise(q * 3.0);
  float depth = broad.x + fine.x * 0.14 + min(f.body, 1.4) * 0.2 - 0.86, water = smoothstep(0.0, 0.16, depth), wave = 0.0;
  if (water > 0.0) wave = rings(q * 19.0, f.time) + rings(q * 25.0 + 0.37, f.time) + rings(q.yx * 14.0 + 0.61, f.time);
  return vec2(water * sat(0.1 + broad.y * 0.3 + wave * 0.8), (0.6 + smoothstep(-0.25, 0.0, depth) * 0.14 + water * abs(wave) * 0.4) * sat(f.body));
}`,
  /** The net of light that waves throw on the bottom. The ramp begins with the water's colour. */
  caustics: `
vec2 pattern(Flow f) {
  vec2 q = tiles(f, uFrequency);
  vec4 broad = noise(q * 0.25 - f.drift.zw), sway = noise(q - f.drift.zw * 3.0);
  vec2 bend = (sway.zw - 0.5) * uWarp;
  float net = 0.1 / (basis(q + bend - f.drift.xy).z + 0.13) + 0.07 / (basis(q.yx * 1.4 - bend + f.drift.zw).z + 0.16);
  float light = net * net * (0.25 + broad.x * 0.9);
  return vec2(0.12 + broad.x * 0.15 + light * 0.7, sat(0.62 + light * 0.25) * sat(f.body));
}`,
  /** Clouds from above, each over its shadow. The ramp begins with the shadow's colour. */
  overcast: `
float mass(vec2 q, vec2 drift) { return basis(q * 0.5 - drift).x; }
vec2 pattern(Flow f) {
  vec2 q = tiles(f, uFrequency), sun = vec2(0.7, 0.95) * uFrequency;
  vec4 broad = noise(q - f.drift.xy), mid = noise(q * 2.0 - f.drift.xy * 2.0 + 0.3);
  vec4 fine = noise(q * 5.0 - f.drift.xy * 5.0 + mid.zw * 0.12);
  float here = mass(q, f.drift.zw), cloud = f.body - 1.16 + here + broad.x * 0.15 + mid.x * 0.11 + fine.x * 0.06;
  float shadow = f.body - 1.1 + mass(q - sun, f.drift.zw) + noise(q - sun - f.drift.xy).x * 0.2;
  float cover = smoothstep(0.0, uSoftness * (0.4 + broad.z * 1.2), cloud) * 0.93;
  float shade = smoothstep(-0.08, uSoftness, shadow) * 0.42 * (1.0 - cover);
  float lit = 0.72 + (broad.y - 0.5) * 0.45 + (mid.y - 0.5) * 0.3 + (fine.y - 0.5) * 0.14 + (here - mass(q - sun * 0.25, f.drift.zw)) * 0.75;
  return vec2(clamp(lit, 0.3, 1.0) * cover / max(cover + shade, 1e-3), (cover + shade) * sat(f.body * 8.0));
}`,
  /** A pool with a dark rim and a gleam on the side of the light. */
  liquid: `
vec2 pattern(Flow f) {
  vec4 blot = noise(tiles(f, uFrequency));
  float left = f.body - uStrength * (1.0 - blot.x), slope = (dFdx(left) - dFdy(left)) / (fwidth(left) + 1e-5);
  float gleam = smoothstep(0.5, 1.0, slope) * sat(1.0 - abs(left - 0.14) * 18.0);
  return vec2(0.2 + smoothstep(0.0, 0.12, left) * 0.3 - sat(left - 0.2) * 0.4 + gleam * 0.4, smoothstep(0.0, uSoftness, left));
}`,
  /** Frost that creeps outward in needles, over glassy plates. */
  rime: `
vec2 pattern(Flow f) {
  vec2 p = f.p * uFrequency.y;
  vec4 plate = basis(p * 0.5), grain = basis(p * 3.0);
  float needle = noise(tiles(f, uFrequency) + (plate.w - 0.5) * 0.05).x;
  float left = f.body - uStrength * (1.0 - needle * 0.65 - plate.w * 0.2 - grain.x * 0.25);
  float hoar = sat(1.0 - left * 2.2) * (0.5 + grain.x) + sat(1.0 - plate.z * 9.0) * 0.6;
  return vec2(sat(plate.w * 0.2 + needle * 0.2 + hoar * 0.7), smoothstep(0.0, uSoftness, left) * sat(0.6 + hoar * 0.4));
}`,
  /** A bolt that runs along x and forks, with a glow. It jumps twelve times a second. */
  fork: `
vec2 pattern(Flow f) {
  float beat = floor(f.time * 12.0) * 0.137 + f.seed * 9.0, x = f.run, light = 0.0, trunk = 0.0;
  for (int index = 0; index < 4; index++) {
    float branch = float(index), from = branch * 0.17, way = max(x - from, 0.0);
    float steps = x * 13.0 + branch * 3.3, row = beat + branch * 0.31;
    vec3 jag = vec3(basis(vec2(floor(steps) * 0.173, row)).x, basis(vec2(floor(steps + 1.0) * 0.173, row)).x, basis(vec2(x * 1.1, row)).x);
    float y = (mix(jag.x, jag.y, fract(steps)) - 0.5) * 0.1 + (jag.z - 0.5) * 0.035;
    y = y * sat(way * 12.0) + way * (fract(row * 7.0) * 0.5 + 0.25) * (index == 0 ? 0.0 : mod(branch, 2.0) * 2.0 - 1.0) + trunk * sat(1.0 - way * 8.0);
    if (index == 0) trunk = y;
    float width = index == 0 ? 1.0 - 0.75 * x : 0.6 * step(from, x) * sat(1.0 - way * 2.4);
    light += width * uSoftness * 0.05 / (abs(f.p.y - y) + uSoftness * 0.012);
  }
  light *= sat(f.body * 3.0);
  return vec2(light * 0.6, sat(light * light * 0.6));
}`,
};
