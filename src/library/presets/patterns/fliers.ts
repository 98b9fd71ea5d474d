import { DICE } from "./tools";

/**
 * Each defines `flier`, which gives the shade and the cover of one animal that faces east and whose wings reach 1.
 * `beat` is in radians, and `blur` is the width of its outline. The tips of the wings blur more, the faster they go.
 * On a picture the pattern is that one animal. Pinned to the map, it is a sky full of them over their shadows.
 */
const flying = (flier: string, beats: number, sky: string) => `${DICE}
float oval(vec2 p, float middle, vec2 size) { return (1.0 - length(vec2(p.x - middle, p.y) / size)) * size.y; }
vec2 turned(vec2 p, float angle) { return mat2(cos(angle), -sin(angle), sin(angle), cos(angle)) * p; }
vec2 over(vec2 top, vec2 below) {
  float cover = top.y + below.y * (1.0 - top.y);
  return vec2(mix(below.x, top.x, top.y / max(cover, 1e-3)), cover);
}
${flier}
${sky}
vec2 pattern(Flow f) {
  if (f.edge > 50.0) return sky(f, tiles(f, uFrequency));
  return flier(f.p * 2.3, (f.time * ${beats.toFixed(2)} * (0.8 + f.seed * 0.4) + f.seed * 9.0) * TAU, uSoftness);
}`;

const GULL = `
vec2 flier(vec2 p, float beat, float blur) {
  float side = abs(p.y), stroke = sin(beat), span = side / (0.84 + 0.16 * cos(beat)), hand = max(span - 0.42, 0.0);
  float back = 0.15 + min(span, 0.42) * (0.3 + stroke * 0.12) - hand * sqrt(hand) * (1.0 + 0.55 * stroke) - p.x;
  float quill = abs(fract(span * 10.0 - back * span * 5.0) - 0.5), chord = 0.37 * (1.0 - span * span * span) - quill * 0.07 * span;
  float soft = blur + span * span * abs(stroke) * 0.06, wing = smoothstep(-soft, soft, min(back, chord - back));
  float trunk = max(max(oval(p, 0.02, vec2(0.38, 0.1)), oval(p, 0.33, vec2(0.11, 0.066))), oval(p, 0.46, vec2(0.08, 0.02)));
  float tail = min(min(-0.15 - p.x, 0.56 - length(p)), -0.03 - p.x * 0.32 - side);
  float body = smoothstep(-blur, blur, max(trunk, tail)), rear = back / max(chord, 0.05);
  float plumage = 0.74 - sat(rear) * 0.2 - quill * rear * 0.3 + smoothstep(0.75, 0.95, rear) * 0.35 - p.y * (0.1 + stroke * 0.2);
  plumage = mix(plumage * (0.75 + sat(span * 4.0) * 0.25), 0.1, smoothstep(0.66, 0.82, span - rear * 0.06));
  return vec2(mix(plumage, 0.84 + sat(trunk * 14.0) * 0.16 - p.y * 1.6, body), max(wing, body));
}`;

/** Each cell of the sky may hold a skein, whose arms differ in length. A wingbeat runs down each arm. */
const SKEINS = `
vec2 skein(Flow f, vec2 q, float blur) {
  q.y += sin(q.x * TAU * 4.0) * 0.006;
  float row = mod(floor(q.y * 13.0), 13.0);
  vec2 cells = vec2(q.x - f.drift.x - f.time * (0.002 + mod(row, 3.0) * 0.002) + row * 0.357, q.y) * vec2(10.0, 13.0);
  vec4 flock = dice(vec2(mod(floor(cells.x), 10.0), row));
  vec2 p = turned((fract(cells) - 0.5) * vec2(13.6, 10.4) * (1.0 + flock.x * 0.2), (flock.y - 0.5) * 0.3) - vec2(2.5 + flock.z * 2.0, 0.0);
  vec2 arm = vec2(-1.85, p.y < 0.0 ? -1.05 : 1.05);
  float rank = clamp(floor(dot(p, arm) / 4.525 + 0.5), 0.0, floor(1.8 + (p.y < 0.0 ? flock.y : flock.z) * 2.15));
  vec4 luck = dice(vec2(rank * sign(p.y), floor(flock.x * 256.0)));
  p -= arm * rank + vec2(0.36, 0.63 * sign(p.y)) * (luck.x - 0.5) * min(rank, 1.0) * 1.3;
  vec2 look = flier(p * (1.0 + luck.y * 0.15), (f.time * 1.9 + luck.z * 0.5 - rank * 0.2 + flock.x) * TAU, blur);
  return look * vec2(1.0, sat((f.body - flock.w) * 30.0));
}
vec2 sky(Flow f, vec2 q) {
  vec4 bank = noise(q * vec2(1.0, 2.0) - f.drift.zw);
  float comb = noise(q * vec2(3.0, 9.0) - f.drift.zw * 4.0 + bank.zw * 0.35).x, cirrus = smoothstep(0.5, 1.05, bank.x * 0.6 + comb * 0.5);
  vec2 ground = vec2(0.0, max(wane(0.1, 0.55, bank.x) * 0.2, skein(f, q - vec2(0.003, 0.009), 0.13).y * 0.4));
  return over(skein(f, q, uSoftness), over(vec2(1.0, cirrus * 0.5), ground));
}`;

const BAT = `
vec2 flier(vec2 p, float beat, float blur) {
  float side = abs(p.y), stroke = sin(beat), span = side / (0.84 + 0.16 * cos(beat)), hand = max(span - 0.42, 0.0);
  float wrist = 0.3 + 0.14 * stroke, arm = min(span / 0.42, 1.0);
  float back = 0.08 + (wrist - 0.08) * arm * arm - hand * hand * (1.2 - stroke * 0.5) - p.x;
  float web = fract(span * 3.0), hem = p.x + 0.36 - span * (0.24 + stroke * 0.2) - web * (1.0 - web) * 0.62;
  float soft = blur + span * span * abs(stroke) * 0.09, wing = smoothstep(-soft, soft, min(min(back, hem), 1.0 - span));
  float trunk = max(oval(p, -0.06, vec2(0.28, 0.105)), max(oval(p, 0.2, vec2(0.11, 0.085)), oval(vec2(p.x, side - 0.065), 0.3, vec2(0.11, 0.032))));
  float body = smoothstep(-blur, blur, trunk), finger = (span - 0.42) / max(wrist - p.x, 0.01);
  float bones = max(wane(0.03, 0.07, back), wane(0.03, 0.12, min(abs(finger + 0.12), abs(finger - 0.48))) * 0.7);
  float skin = mix(0.42 + web * 0.2 + back * 0.35 - p.y * stroke * 0.25, 0.1, bones) + wane(0.0, 0.03, back) * 0.55;
  return vec2(mix(skin, 0.08 + sat(trunk * 10.0) * 0.2 - p.y, body), max(wing * 0.96, body));
}`;

/** The colony pours along winding lanes, and thins out between them. */
const LANES = `
vec2 colony(Flow f, vec2 q, float cells, float pace, float blur) {
  vec2 bends = (q.x * vec2(4.0, 7.0) + vec2(f.time * 0.03, q.y * 3.0 - f.time * 0.05)) * TAU;
  float slope = dot(cos(bends), vec2(0.55, 0.26));
  q = vec2(q.x - f.drift.x - f.time * pace, q.y - dot(sin(bends), vec2(0.022, 0.006))) * cells;
  q.x += floor(q.y) * 0.382 - floor(q.y / cells) * cells * 0.382;
  vec2 cell = mod(floor(q), cells), p = fract(q) - 0.5;
  vec4 luck = dice(cell + cells);
  float lane = 0.5 + 0.5 * cos((cell.y / cells * 8.0 + 0.15 * sin(cell.x / cells * TAU * 5.0)) * TAU);
  float size = 0.3 + luck.z * 0.17;
  p -= (luck.xy - 0.5) * (1.0 - size * vec2(1.5, 1.9));
  p = turned(vec2(p.x, p.y + slope * p.x) / size, slope * 0.8 + sin((f.time * 0.7 + luck.x * 5.0) * TAU) * 0.45);
  vec2 look = flier(p, (f.time * 4.3 + luck.y * 7.0) * TAU, blur);
  return look * vec2(1.0, sat((f.body * (lane * lane * lane * 1.2 + 0.02) - luck.w) * 30.0));
}
vec2 sky(Flow f, vec2 q) {
  vec2 shade = vec2(0.0, colony(f, q - vec2(0.003, 0.007), 41.0, 0.015, 0.25).y * 0.35);
  return over(colony(f, q, 41.0, 0.015, uSoftness), over(colony(f, q, 67.0, 0.004, uSoftness * 1.6) * vec2(0.45, 0.85), shade));
}`;

export const FLIERS = { gulls: flying(GULL, 1.3, SKEINS), bats: flying(BAT, 4, LANES) };
