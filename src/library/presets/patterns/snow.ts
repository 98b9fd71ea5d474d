import { DICE } from "./tools";

/** Fine stuff that the wind carries and heaps up. */
export const SNOW = {
  /** Curling veils, with flakes that crowd into them. Flakes that would be smaller than a pixel are left out. */
  flurry: `${DICE}
float flakes(vec2 q, float cells, float crowd) {
  vec4 luck = dice(mod(floor(q * cells), cells));
  float gap = length(fract(q * cells) - 0.25 - luck.xy * 0.5), size = 0.1 + luck.z * luck.z * 0.16;
  return wane(size * 0.25, size, gap) * sat((crowd - luck.w) * 5.0) * sat(2.0 - length(fwidth(q)) * cells * 4.0);
}
vec2 pattern(Flow f) {
  vec2 q = tiles(f, uFrequency);
  vec4 broad = noise(q * 0.5 - f.drift.zw);
  q += (broad.zw - 0.5) * uWarp * vec2(0.5, 1.0) - f.drift.xy;
  vec4 mid = noise(q), comb = noise(q * vec2(2.0, 7.0) + (mid.zw - 0.5) * 0.35);
  float gust = sat((broad.x * 0.45 + mid.x * 0.55 + f.body - 1.0) * 3.0), veil = gust * gust * (0.25 + comb.x * comb.x * 1.1);
  float crowd = gust * (0.4 + comb.x);
  float specks = max(flakes(q - f.drift.xy, 83.0, crowd * 0.8), flakes(q + mid.zw * 0.01, 131.0, crowd * 1.2) * 0.8);
  return vec2(sat(0.25 + veil * 0.5 + specks), sat(veil * uSoftness + specks));
}`,
  /** Banks with a shaded lee and a thin, grainy fringe. The ramp goes from the shade to the glitter. */
  drifts: `
vec2 pattern(Flow f) {
  vec2 q = tiles(f, uFrequency);
  vec4 broad = noise(q), comb = noise(q * vec2(2.0, 6.0) + broad.zw * 0.5);
  float grain = basis(mat2(37.0, 17.0, -13.0, 23.0) * q).x;
  float depth = f.body - 1.0 + broad.x * 0.8 + comb.x * 0.2, bank = smoothstep(0.0, uSoftness, depth + (grain - 0.5) * 0.07);
  float dust = smoothstep(-0.28, 0.1, depth) * (0.15 + comb.x * 0.5) * (0.8 + grain * 0.4);
  float lit = 0.56 + (broad.y - 0.5) * 0.85 + (comb.y - 0.5) * 0.6 + depth * 0.9 + (grain - 0.5) * 0.1;
  return vec2(sat(mix(0.7, lit, bank)), max(bank, dust * 0.8));
}`,
};
