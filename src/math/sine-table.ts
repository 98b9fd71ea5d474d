import { TAU } from "./geometry";

const STEPS = 1024;
const SINES = Float64Array.from({ length: STEPS }, (_, step) => (step === STEPS / 2 ? 0 : Math.sin((step * TAU) / STEPS)));

/** Sets `x` and `y` to the cosine and sine of `angle`, within 1e-8 and several times faster than `Math` does. */
export function pointAtAngle(out: { x: number; y: number; angle: number }): void {
  const step = Math.floor(out.angle * (STEPS / TAU) + 0.5);
  const rest = out.angle - step * (TAU / STEPS);
  const sin = SINES[step & (STEPS - 1)];
  const cos = SINES[(step + STEPS / 4) & (STEPS - 1)];
  const along = 1 - 0.5 * rest * rest;
  out.x = cos * along - sin * rest;
  out.y = sin * along + cos * rest;
}
