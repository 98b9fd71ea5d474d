import type { CurvePoint } from "../../../math/curve";
import { EASING_NAMES } from "../../../math/easing";
import type { Range } from "../../../schema/kinds";
import type { Notes } from "../notes";
import { between, easedBetween, through, type Ramp, type Span } from "../ramp";
import type { ParticleConfig } from "./schema";

interface Changing {
  value?: number;
  start?: number;
  end?: number;
  delta?: number | null;
  script?: CurvePoint[];
  timelapses?: CurvePoint[];
  randomRange?: Range | null;
  isInterpolate?: boolean;
  easing?: string | null;
  mult?: Range | null;
  multiplier?: Range | null;
}

export type Ramps = Partial<Record<"speed" | "alpha" | "gravity" | "rotation" | "color" | "scaleX" | "scaleY", Ramp>>;

/** Each value over life. Script times run to 100 from version 0.16 (`inPercent`), and to 1 before it. */
export function rampsOf(config: ParticleConfig, inPercent: boolean, notes: Notes): Ramps {
  function factorOf(name: string, { mult, multiplier }: Changing): Span {
    const { min, max } = multiplier ?? mult ?? { min: 1, max: 1 };
    if (!min && !max) return [1, 1];
    // Version 0.16 draws as for whole numbers unless both ends lie below 1, and its authors tuned what they saw.
    if (!multiplier || min === max || (min >= 0 && max < 1)) return [min, max];
    notes.warn("Multiplier", `${name}.multiplier`, { max: max + 1 });
    return [min, max + 1];
  }

  function overLife(name: string, points: CurvePoint[]): CurvePoint[] {
    const last = Math.max(...points.map(({ time }) => time));
    if (inPercent && last > 0 && last <= 1) notes.warn("Shares", name);
    return through(points, last > 1 ? 100 : 1);
  }

  function rampOf(name: string, given: Changing | null | undefined): Ramp | undefined {
    if (!given) return undefined;
    const { script, timelapses, randomRange, value = 0, start = value } = given;
    if (script) return { curve: overLife(`${name}.script`, script), step: !given.isInterpolate };
    const wanted = given.easing?.replace(/^ease/i, "").toLowerCase() ?? "linear";
    const known = EASING_NAMES.find((easing) => easing.toLowerCase() === wanted);
    if (!known) notes.warn("Left", `${name}.easing: ${given.easing}`);
    const easing = wanted === "linear" ? undefined : known;
    if (!timelapses) return { curve: between(start, given.end), easing, factor: factorOf(name, given) };
    const eased = easedBetween(overLife(`${name}.timelapses`, timelapses), easing, name === "color");
    return { ...eased, factor: randomRange ? [randomRange.min, randomRange.max] : undefined };
  }

  function scaleAlong(axis: "x" | "y"): Changing | null | undefined {
    const { scale } = config;
    if (scale && "x" in scale) return scale[axis];
    if (!scale || !("script" in scale)) return scale;
    return {
      ...scale,
      script: scale.script.map(({ time, value }) => ({ time, value: typeof value === "number" ? value : value[axis] })),
    };
  }

  const names = ["speed", "alpha", "gravity", "rotation", "color"] as const;
  return {
    ...Object.fromEntries(names.map((name) => [name, rampOf(name, config[name])])),
    scaleX: rampOf("scale", scaleAlong("x")),
    scaleY: rampOf("scale", scaleAlong("y")),
  };
}

export function deltaOf(given: Changing | null | undefined): number {
  return given?.delta ?? 0;
}
