import { bell, clouds, fold, length, lumps, ramp, turn, type Drawing, type Ink } from "./drawing";

const { abs, cos, sin, max, min, PI } = Math;

const WINGBEAT_FRAMES = 8;

/** How far within an ellipse along the x axis a point lies. */
const within = (x: number, y: number, middle: number, long: number, wide: number) =>
  (1 - length((x - middle) / long, y / wide)) * wide;

/** A gull from above. Its wings look shorter and sweep back on the upstroke. */
function bird(x: number, y: number, _r: number, frame: number): Ink {
  const beat = (2 * PI * frame) / WINGBEAT_FRAMES;
  const side = abs(y);
  const out = side / (0.8 + 0.15 * cos(beat));
  const front = 0.2 + min(out, 0.42) * 0.3 - max(0, out - 0.42) ** 1.5 * (0.85 + 0.4 * sin(beat));
  const chord = 0.3 * max(0, 1 - out ** 2.2) - (out > 0.3 ? abs(sin(out * 26)) * 0.025 : 0);
  const wing = min(front - x, x - front + chord);
  const body = max(within(x, y, 0.06, 0.33, 0.08), within(x, y, 0.34, 0.09, 0.052), within(x, y, 0.44, 0.07, 0.018));
  const tail = min(-0.12 - x, 0.44 - length(x, y * 1.2), 0.01 - x * 0.26 - side);
  const plumage =
    (0.82 - ramp(0.66, 0.8, out) * 0.62 - ramp(0.1, 0.16, front - x) * (0.12 + abs(sin(out * 26)) * 0.14)) * (y < 0 ? 1 : 0.88);
  return [ramp(-0.02, 0.012, max(wing, body, tail)), body > 0 ? 0.75 + ramp(0, 0.05, body) * 0.25 : tail > 0 ? 0.85 : plumage];
}

/** Scalloped skin between fingers, which catch the light. */
function bat(x: number, y: number, _r: number, frame: number): Ink {
  const beat = (2 * PI * frame) / WINGBEAT_FRAMES;
  const side = abs(y);
  const out = side / (0.8 + 0.17 * cos(beat));
  const wrist = 0.3 + 0.08 * sin(beat);
  const front = out < 0.42 ? 0.06 + (wrist - 0.06) * (out / 0.42) ** 1.8 : wrist - (out - 0.42) ** 1.7 * 1.05;
  const scallop = abs(sin(out ** 1.15 * PI * 3));
  const wing = min(front - x, x + 0.33 - out * 0.2 - scallop ** 0.8 * 0.15, 1 - out);
  const body = max(within(x, y, -0.04, 0.26, 0.085), within(x, y, 0.2, 0.09, 0.075), within(x, side - 0.055, 0.3, 0.09, 0.026));
  // The fingers fan out from the wrist.
  const fan = Math.atan2(out - 0.42, front + 0.02 - x + max(0, wrist - front));
  const bones = max(bell(front - x - 0.012, 0.022), bell(sin((fan + 0.12) * 4.6), 0.16) * 0.5);
  return [ramp(-0.012, 0.008, max(wing, body)), body > 0 ? 0.2 + body * 4 : 0.3 + bones * 0.6 + (front - x) * 0.45];
}

/** Five notched petals that pale outward, and dark stamens. */
function flower(x: number, y: number, r: number): Ink {
  const aside = fold(turn(x, y) * 5);
  const reach = 0.95 - aside ** 2.4 * 2.4 - bell(aside, 0.05) * 0.12;
  const stamens = bell(r - 0.3, 0.06) * ramp(0.3, 0.1, fold(turn(x, y) * 10)) + ramp(0.16, 0.08, r);
  return [ramp(-0.03, 0.03, reach - r), (0.3 + r * 0.8 - bell(aside - 0.5, 0.06) * 0.25) * (1 - stamens)];
}

function fly(x: number, y: number): Ink {
  const body = ramp(-0.03, 0.03, within(x, y, 0.1, 0.62, 0.17));
  return [max(body, ramp(-0.04, 0.06, within(x + abs(y) * 0.6, abs(y) - 0.4, 0.4, 0.24, 0.42)) * 0.45), 1 - body * 0.9];
}

/** A knobbly lump of ice over its shadow. Light enters at the top left, and gathers at the far rim. */
function stone(x: number, y: number, r: number, frame: number): Ink {
  const knobs = lumps(x * 0.2 + frame * 0.4, y * 0.2);
  const out = length(x + 0.12, y + 0.12) + 0.2 - knobs * 0.3;
  const ice = ramp(0.72, 0.6, out);
  const shade =
    0.55 + knobs * 0.25 + bell(length(x + 0.34, y + 0.36), 0.24) * 0.7 + bell(out - 0.55, 0.12) * (0.2 + (x + y) * 0.2);
  const alpha = max(ice, ramp(0.85, 0.45, length(x - 0.14, y - 0.16)) * ramp(1, 0.85, r) * 0.55);
  return [alpha, (shade * ice) / (alpha + 1e-6)];
}

export const SKY = {
  orb: [(_x, _y, r) => 1 - r * r, 64],
  fluff: [
    (x, y, r, frame) => [
      ramp(0.15, 0.6, 1 - r + clouds(x * 0.35 + frame * 0.3, y * 0.35) * 1.1) * ramp(1, 0.8, r),
      0.94 - (x + y) * 0.14,
    ],
    32,
    32,
    4,
  ],
  stone: [stone, 40, 40, 2],
  comet: [
    (x, y) => max(ramp(0.6, 0.4, length((x - 0.68) * 2.4, y)), ramp(-1, 0.7, x) * ramp(0.8, 0.6, x) * bell(y, 0.38) * 0.5),
    48,
    32,
  ],
  crystal: [
    (x, y, _r, frame) => {
      const ridge = (frame - 1) * 0.14 * (0.97 - x);
      const shoulder = 0.1 + frame * 0.15;
      const width = min((0.97 - x) * (0.5 + frame * 0.13), 0.72 - x * 0.2, (x + 0.97) * 3);
      const across = (y - ridge) / max(width, 0.01);
      const facet = across < -0.45 ? 0.55 : across < 0 ? 0.85 : across < 0.5 ? 0.38 : 0.14;
      const gleam =
        bell(y - ridge, 0.06) * 0.4 +
        ramp(shoulder, shoulder + 0.03, x - abs(y) * 0.3) * 0.14 +
        bell(width - abs(y), 0.09) * 0.25;
      return [ramp(-0.04, 0.04, width - abs(y)), facet + gleam + x * 0.14 + clouds(x * 0.6 + frame * 0.3, y * 0.2) * 0.25];
    },
    128,
    48,
    3,
  ],
  bird: [bird, 96, 96, WINGBEAT_FRAMES],
  bat: [bat, 96, 96, WINGBEAT_FRAMES],
  fly: [fly, 32],
  flower: [flower, 64],
} satisfies Record<string, Drawing>;
