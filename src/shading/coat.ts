import type { UniformGroup } from "pixi.js";
import { PIXI } from "../host/pixi";
import type { Changing } from "../schema/changing";
import { materialSource } from "./glsl/material";
import type { Material } from "./material";
import { MaterialUniforms } from "./uniforms";

/** The points at which a change over a particle's life is handed to the shader. */
const SAMPLES = 17;

const COAT = `
uniform vec2 uOverLife[${SAMPLES}];
uniform vec4 uRanges, uSpeeds;
uniform float uPace;
vec4 coat(vec4 texel, vec4 tint) {
  if (texel.a <= 0.0) return vec4(0.0);
  float at = min(vLife.x, 0.999) * ${SAMPLES - 1}.0, time = vLife.y * uPace;
  // Rounded, since a varying is not quite the same all over a quad.
  float seed = floor(vLife.z * 4096.0 + 0.02) / 4096.0;
  vec2 now = mix(uOverLife[int(at)], uOverLife[int(at) + 1], fract(at));
  now *= mix(uRanges.xy, uRanges.zw, fract(seed * vec2(17.0, 59.0)));
  vec2 p = vCorner - 0.5;
  return paintPicture(Flow(p, p, vec2(0.0), 1.0, 1.0, vCorner.x, vLife.x, time, seed, uSpeeds * time), texel, now.x, now.y) * tint;
}`;

const NONE: Changing = { min: 0, max: 0 };

export function coatSource(pattern?: string | null): string {
  return materialSource(pattern) + COAT;
}

/** A material for the particle shader. Each particle has its own time, and its own part of the noise. */
export function coatOf(material: Material): { glsl: string; uniforms: UniformGroup } {
  const look = new MaterialUniforms(material);
  const { uDrift: _drift, uTime: _time, uTurn: _turn, ...shared } = look.values;
  const both = [material.erosion ?? NONE, material.exposure];
  const overLife = (at: number) => both[at % 2].curve?.((at >> 1) / (SAMPLES - 1)) ?? 1;
  const uniforms = new PIXI.UniformGroup({
    ...shared,
    uOverLife: Float32Array.from({ length: 2 * SAMPLES }, (_, at) => overLife(at)),
    uRanges: Float32Array.from([...both.map(({ min }) => min), ...both.map(({ max }) => max)]),
    uSpeeds: Float32Array.from(look.speeds),
    uPace: look.pace,
  });
  return { glsl: coatSource(material.pattern), uniforms };
}
