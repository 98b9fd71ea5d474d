import { PIXI } from "../host/pixi";
import { wantsCalm } from "../runtime/comfort";
import { RAMP_STOPS, type Material } from "./material";
import { noiseTexture } from "./noise/textures";

/** The shader's clock starts again after this long, so that it keeps its precision. */
const PERIOD_S = 1000;
/** In tiles a second. With eight features to a tile, less than three pass a point in a second. */
const CALM_SPEED = 0.25;
const CALM_PATTERN_PACE = 0.3;
const MAPPING_NUMBERS = { flat: 0, along: 0, radial: 1, around: 2 };

export type Uniforms = Record<string, unknown>;

/** The uniforms that `glsl/material.ts` reads, for one material. */
export class MaterialUniforms {
  readonly values: Uniforms;
  /** How far it has come. A material that replaces another takes this over. */
  motion = { elapsedMS: 0, seconds: 0, drift: [0, 0, 0, 0] };
  readonly #drift = new Float32Array(4);
  /** In tiles a second: of the fine noise, and of the broad one. */
  readonly speeds: number[];
  readonly #calmPace: number;

  constructor(material: Material, usualMapping: NonNullable<Material["mapping"]> = "flat") {
    const { ramp, noise, erosion, pattern, scale, churn } = material;
    const mapping = material.mapping ?? usualMapping;
    const heading = mapping === "along" ? Math.atan2(material.scroll.y, material.scroll.x) : 0;
    const scroll = mapping === "along" ? { x: Math.hypot(material.scroll.x, material.scroll.y), y: 0 } : material.scroll;
    const strength = material.strength ?? (noise || erosion || pattern ? 0.6 : 0);
    const stops = ramp ?? [0x000000, 0xffffff];
    const [x, y] = [scroll.x / scale.x, scroll.y / scale.y];
    this.speeds = [x - churn * 0.02, y + churn * 0.03, x * 0.3 + churn * 0.06, y * 0.3 - churn * 0.045];
    this.#calmPace = Math.min(pattern ? CALM_PATTERN_PACE : 1, CALM_SPEED / Math.max(...this.speeds.map(Math.abs)));
    this.values = {
      uNoise: noiseTexture(noise ?? "clouds"),
      uBasis: pattern ? noiseTexture("basis") : PIXI.Texture.EMPTY,
      uRamp: Float32Array.from({ length: 3 * RAMP_STOPS }, (_, at) => {
        const stop = stops[Math.min(Math.floor(at / 3), stops.length - 1)];
        return ((stop >> (16 - 8 * (at % 3))) & 255) / 255;
      }),
      uStops: stops.length - 1,
      uRamped: ramp ? 1 : 0,
      uGlow: material.glow,
      uStrength: strength,
      uSoftness: material.softness ?? (strength ? 0.25 : 1),
      uEdge: material.edge,
      uEdgeWidth: material.edgeWidth,
      uRelief: material.relief,
      uWarp: material.warp * 0.2,
      uFrequency: new Float32Array([1 / scale.x, 1 / scale.y]),
      uMapping: MAPPING_NUMBERS[mapping],
      uTwist: material.twist,
      uTurn: new Float32Array([Math.cos(heading), Math.sin(heading)]),
      uDrift: this.#drift,
      uTime: 0,
    };
  }

  /** How fast its time runs. */
  get pace(): number {
    return wantsCalm() ? this.#calmPace : 1;
  }

  /** The drift is summed, so that a change of speed makes no jump. Whole tiles are dropped, so that it is as smooth after hours. */
  setTime(elapsedMS: number): void {
    const { motion, speeds } = this;
    const seconds = ((elapsedMS - motion.elapsedMS) / 1000) * this.pace;
    motion.elapsedMS = elapsedMS;
    for (let index = 0; index < 4; index++)
      this.#drift[index] = motion.drift[index] = (motion.drift[index] + speeds[index] * seconds) % 1;
    this.values.uTime = motion.seconds = (motion.seconds + seconds) % PERIOD_S;
  }
}
