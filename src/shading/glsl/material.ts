import { RAMP_STOPS } from "../material";
import { patterns } from "../patterns";

/**
 * What a pattern is given and may call. In `Flow`, lengths are in grid spaces, or on a picture in its widths:
 * - `p` is the place, and `uv` the same with x along the material's flow; `wrap` is the period of `uv`, or 0.
 * - `body` is 0 outside and 1 in the thick of it, less the erosion; `edge` is the distance inside the outline.
 * - `run` goes from 0 to 1 along the shape, and `age` over its life. `seed` is from 0 to 1.
 * - `time` is in seconds and starts again at 1000, so a speed with up to three decimals never jumps.
 * - `drift` is how far `scroll` and `churn` have moved a fine noise (xy) and a broad one (zw), in tiles.
 */
const TOOLS = `
const float TAU = 6.2831853;
struct Flow { vec2 p; vec2 uv; vec2 wrap; float body; float edge; float run; float age; float time; float seed; vec4 drift; };
uniform sampler2D uNoise, uBasis;
uniform vec3 uRamp[${RAMP_STOPS}];
uniform vec2 uFrequency;
uniform float uStops, uRamped, uGlow, uStrength, uSoftness, uEdge, uEdgeWidth, uRelief, uWarp, uMapping, uTwist;
float sat(float x) { return clamp(x, 0.0, 1.0); }
float wane(float from, float to, float x) { return 1.0 - smoothstep(from, to, x); }
vec4 noise(vec2 q) { return textureLod(uNoise, q, 0.0); }
vec4 basis(vec2 q) { return textureLod(uBasis, q, 0.0); }
vec2 tiles(Flow f, vec2 frequency) {
  vec2 whole = max(floor(f.wrap * frequency + 0.5), 1.0) / max(f.wrap, 1e-4);
  return f.uv * mix(frequency, whole, step(1e-4, f.wrap)) + f.seed * vec2(7.0, 13.0);
}
vec2 eroded(Flow f, float height) {
  float left = f.body - uStrength * (1.0 - height);
  float cover = sat(left / uSoftness);
  float rim = uEdge * (1.0 - smoothstep(0.0, uEdgeWidth, left));
  return vec2(mix(1.0, left, uRamped) + rim, mix(cover * cover * (3.0 - 2.0 * cover), cover, sat(uSoftness)));
}`;

/** A large, slow noise bends a finer one and thickens it in places. They drift apart, so the whole never repeats. */
const PLAIN_PATTERN = `
vec2 pattern(Flow f) {
  vec4 broad = noise(tiles(f, uFrequency * 0.43) - f.drift.zw);
  vec4 fine = noise(tiles(f, uFrequency) - f.drift.xy + (broad.zw - 0.5) * uWarp);
  vec2 look = eroded(f, fine.x + (broad.x - 0.5) * 0.4);
  look.x += (fine.y - 0.5 + (broad.y - 0.5) * 0.5) * uRelief;
  return look;
}`;

/**
 * The output is premultiplied, so that the dark end of a ramp can cover the map while the bright end adds light to it.
 * Past the ramp's end, colours burn out as on film: orange turns yellow and blue turns cyan before both turn white.
 */
const FINISH = `
void mapFlow(inout Flow f, float radius, float angle, float girth) {
  float across = (angle + uTwist * radius) * girth;
  f.uv = uMapping < 0.5 ? f.p : uMapping < 1.5 ? vec2(radius, across) : vec2(across, radius);
  f.wrap = TAU * girth * vec2(step(1.5, uMapping), step(0.5, uMapping) * step(uMapping, 1.5));
}
vec4 finish(vec2 look, vec3 picture) {
  float heat = look.x * mix(1.0, dot(picture, vec3(0.3, 0.59, 0.11)), uRamped);
  float stop = heat * uStops;
  vec3 rgb = uRamp[0];
  for (int index = 1; index < ${RAMP_STOPS}; index++) rgb = mix(rgb, uRamp[index], sat(stop - float(index - 1)));
  rgb *= mix(picture, vec3(1.0), uRamped);
  float over = max(heat - 1.0, 0.0);
  rgb = 1.0 - (1.0 - rgb) * exp(-over * (rgb * 2.6 + over * 0.35));
  return vec4(rgb, 1.0 - uGlow * sat(heat)) * sat(look.y);
}
vec4 paintPicture(Flow f, vec4 texel, float erosion, float exposure) {
  f.body = texel.a - erosion;
  f.edge = texel.a * 0.25;
  mapFlow(f, length(f.p), atan(f.p.y, f.p.x + 1e-6), 0.5);
  vec2 look = pattern(f) * vec2(exposure, sat(texel.a * 30.0));
  return finish(look, texel.rgb / max(texel.a, 0.004));
}`;

/** All that a fragment shader needs to call `pattern`, `finish` and `paintPicture`. */
export function materialSource(pattern?: string | null): string {
  return `precision highp float;${TOOLS}\n${patterns.get(pattern ?? "") ?? PLAIN_PATTERN}\n${FINISH}\n`;
}
