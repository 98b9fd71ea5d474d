import { RateCurve, smoothed, tabulate, type Curve } from "../math/curve";
import { CALM_FLASH_INTERVAL_MS, wantsCalm } from "../runtime/comfort";
import type { Range } from "../schema/kinds";
import { Snapshot } from "./snapshot";
import type { Settings } from "./options/settings";
import type { Value } from "./options/values";

export const TINT_CELLS = 1000;

export function scaleAxis({ scale }: Settings, axis: "x" | "y"): Value {
  return "x" in scale ? scale[axis] : scale;
}

export function speedOf({ velocity }: Settings): Value | undefined {
  return velocity && "speed" in velocity ? velocity.speed : undefined;
}

/** The curves of the settings as look-up tables. One that is undefined costs nothing per particle. */
export class Curves {
  alpha: Float32Array | undefined;
  scaleX: Float32Array | undefined;
  scaleY: Float32Array | undefined;
  /** Packed colours. */
  tint: Float32Array | undefined;
  speed: RateCurve | undefined;
  spin: RateCurve | undefined;
  gravity: RateCurve | undefined;
  /** The most that the scale is multiplied by, in either direction; and the range of the factor on speed, with 0 in it. */
  peakScale = 1;
  leastSpeed = 0;
  mostSpeed = 1;
  /** Rises whenever the tables are replaced. */
  revision = 0;
  private readonly sources = new Snapshot();

  refresh(settings: Settings): void {
    const { sources } = this;
    const { alpha, tint, size, rotation, gravity } = settings;
    const x = scaleAxis(settings, "x");
    const y = scaleAxis(settings, "y");
    // Stretch and functions multiply the scale, so it has to be set afresh on every frame.
    const isRescaled = Boolean(x.curve ?? y.curve ?? size?.curve ?? x.fn ?? y.fn ?? size?.fn) || settings.stretch > 0;
    sources.note(wantsCalm());
    sources.note(isRescaled);
    sources.note(alpha.curve);
    sources.note(tint.curve);
    sources.note(x.curve);
    sources.note(y.curve);
    sources.note(size?.curve);
    sources.note(speedOf(settings)?.curve);
    sources.note(rotation.speed?.curve);
    sources.note(gravity?.curve);
    if (sources.hasChanged()) this.tabulate(settings, isRescaled);
  }

  /** Apart from `refresh`, since a function that holds a closure allocates on every call. */
  private tabulate(settings: Settings, isRescaled: boolean): void {
    const { alpha, tint, size, rotation, gravity, lifetime } = settings;
    const x = scaleAxis(settings, "x");
    const y = scaleAxis(settings, "y");
    const steady = (curve: Curve) =>
      wantsCalm() ? smoothed(curve, Math.min(1, (2 * CALM_FLASH_INTERVAL_MS) / (lifetime.min + lifetime.max))) : curve;
    const scaleTable = ({ curve }: Value) => tabulate((time) => (curve?.(time) ?? 1) * (size?.curve?.(time) ?? 1));
    this.alpha = alpha.curve && tabulate(steady(alpha.curve));
    this.scaleX = isRescaled ? scaleTable(x) : undefined;
    this.scaleY = isRescaled && x.curve !== y.curve ? scaleTable(y) : this.scaleX;
    this.tint = tint.curve && tintTable(tint.curve, steady);
    this.speed = rateOf(speedOf(settings)?.curve);
    this.spin = rateOf(rotation.speed?.curve);
    this.gravity = rateOf(gravity?.curve);
    const [scalesX, scalesY, speeds] = [this.scaleX, this.scaleY, this.speed?.table].map(rangeOf);
    this.peakScale = Math.max(-scalesX.min, scalesX.max, -scalesY.min, scalesY.max);
    this.leastSpeed = speeds.min;
    this.mostSpeed = speeds.max;
    this.revision++;
  }
}

function rangeOf(table: Float32Array | undefined): Range {
  const range = { min: 0, max: table ? 0 : 1 };
  for (let at = 0; table && at < table.length; at += 2) {
    range.min = Math.min(range.min, table[at], table[at] + table[at + 1]);
    range.max = Math.max(range.max, table[at], table[at] + table[at + 1]);
  }
  return range;
}

function rateOf(curve: Curve | undefined): RateCurve | undefined {
  return curve && new RateCurve(curve);
}

function tintTable(curve: Curve, steady: (curve: Curve) => Curve): Float32Array {
  const channel = (shift: number) => steady((time) => (curve(time) >> shift) & 255);
  const [red, green, blue] = [channel(16), channel(8), channel(0)];
  const calm: Curve = (time) => (Math.round(red(time)) << 16) | (Math.round(green(time)) << 8) | Math.round(blue(time));
  const colorAt = wantsCalm() ? calm : curve;
  const table = new Float32Array(TINT_CELLS + 1);
  for (let cell = 0; cell <= TINT_CELLS; cell++) table[cell] = colorAt(cell / TINT_CELLS);
  return table;
}
