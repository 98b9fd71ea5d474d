import type { Matrix, Renderer, UniformGroup } from "pixi.js";
import * as v from "valibot";
import { gridSize } from "../host/canvas";
import { PIXI } from "../host/pixi";
import type { Changing } from "../schema/changing";
import { COAT, LIFT, SAMPLES } from "./glsl/coat";
import { materialSource } from "./glsl/material";
import { material as materialSchema, type Material } from "./material";
import { MaterialUniforms } from "./uniforms";

export interface Coating {
  material?: Material | null;
  altitude?: Changing | null;
  stretch: number;
}

const NONE: Changing = { min: 0, max: 0 };
const CLEAR = v.parse(materialSchema, { pinned: true });

const sampled = (...values: Changing[]) =>
  Float32Array.from(
    { length: values.length * SAMPLES },
    (_, at) => values[at % values.length].curve?.(Math.floor(at / values.length) / (SAMPLES - 1)) ?? 1,
  );

/** A material and an altitude for the particle shader. Unless it is pinned, each particle has its own time and its own noise. */
export class MaterialCoat {
  readonly glsl: string;
  readonly lift = LIFT;
  readonly uniforms: UniformGroup;
  readonly #given: Coating;
  readonly #look: MaterialUniforms;
  readonly #eye = new PIXI.Point();

  /** Gives the coat in use while it still fits, and none where nothing asks for one. */
  static of(coating: Coating, before?: MaterialCoat): MaterialCoat | undefined {
    const { material, altitude, stretch } = coating;
    if (!material && !altitude) return undefined;
    const given = before && before.#given;
    const fits = given && given.material === material && given.altitude === altitude && given.stretch === stretch;
    return fits ? before : new MaterialCoat({ material, altitude, stretch }, before);
  }

  private constructor(given: Coating, before?: MaterialCoat) {
    const material = given.material ?? CLEAR;
    const [erosion, exposure, altitude] = [material.erosion ?? NONE, material.exposure, given.altitude ?? NONE];
    this.#given = given;
    this.#look = new MaterialUniforms(material);
    if (before) this.#look.motion = before.#look.motion;
    this.glsl = materialSource(material.pattern) + COAT;
    this.uniforms = new PIXI.UniformGroup(
      Object.assign(this.#look.values, {
        uOverLife: sampled(erosion, exposure),
        uRanges: [erosion.min, exposure.min, erosion.max, exposure.max],
        uSpeeds: this.#look.speeds,
        uPace: 1,
        uPinned: material.pinned ? 1 / gridSize() : 0,
        uAltitudes: sampled(altitude),
        uLift: [altitude.min, altitude.max, given.stretch, given.altitude ? 1 : 0],
        uEye: this.#eye,
      }),
    );
  }

  /** Before each draw. `transform` is the particles', and `nowMS` their generator's time. */
  prepare(renderer: Renderer, transform: Matrix, nowMS: number): void {
    const { x, y, width, height } = renderer.renderTexture.sourceFrame;
    transform.applyInverse(this.#eye.set(x + width / 2, y + height / 2), this.#eye);
    this.#look.setTime(nowMS);
    this.#look.values.uPace = this.#look.pace;
  }
}
