import type { Matrix, Shader, UniformGroup } from "pixi.js";
import { PIXI } from "../../host/pixi";
import { FRAMES_PER_ROW, TEXELS_PER_FRAME } from "./frame-table";

/** With the data textures, this stays well within the 16 units that every WebGL2 device has. */
export const SOURCES_PER_DRAW = 8;
export const SOURCE_UNIFORMS = Array.from({ length: SOURCES_PER_DRAW }, (_, index) => `uSource${index}`);

/** The part of a shader that says where a particle is and how it looks. */
export interface Motion {
  /** Defines `bool load(int index, out Particle particle)`, which is false for one that is not to be drawn. */
  readonly glsl: string;
  /** The first values of the uniforms that it declares. */
  uniforms(): Record<string, unknown>;
}

/** The part of a shader that colours a particle's pixels, in place of `texel * tint`. */
export interface Coat {
  /**
   * Defines `vec4 coat(vec4 texel, vec4 tint)`, all premultiplied. It may read `vCorner`, the place within the quad from 0 to 1,
   * and `vLife`: the share of its life that the particle has lived, its age in seconds, and a random number in [0, 1).
   */
  readonly glsl: string;
  /** The values of the uniforms that it declares. */
  readonly uniforms: UniformGroup;
  /** For the vertex shader: defines `void lift(inout Particle particle)`, which may move it on the screen. */
  readonly lift: string;
}

/** `one` is for one premultiplied image; `many` picks among several. */
export type Sources = "one" | "many";

/** None is `flat`: Direct3D and Metal emulate that, at a cost for each draw. */
const varyings = (way: "in" | "out") => `
${way} highp vec2 vUv;
${way} vec4 vColor;
#ifdef MANY
${way} vec2 vSource;
#endif
#ifdef COATED
${way} highp vec2 vCorner;
${way} highp vec3 vLife;
${way} highp vec2 vPlace;
#endif`;

const vertex = (motion: Motion, coat: Coat | undefined) => `
precision highp float;
precision highp int;
layout(location = 0) in float aVertex;
uniform mat3 projectionMatrix;
uniform vec4 uAxes;
uniform vec2 uShift;
uniform highp sampler2D uParticles;
uniform highp sampler2D uFrames;
uniform float uAlpha;
uniform float uFirstParticle;
uniform float uFirstSource;
${varyings("out")}
struct Particle { vec2 place; float rotation; float alpha; vec2 scale; float tint; int frame; vec3 life; };
vec4 frameTexel(int frame, int texel) {
  return texelFetch(uFrames, ivec2((frame & ${FRAMES_PER_ROW - 1}) * ${TEXELS_PER_FRAME} + texel, frame >> ${Math.log2(FRAMES_PER_ROW)}), 0);
}
${motion.glsl}
${coat?.lift ?? ""}
void main() {
  int corner = int(aVertex) & 3;
  Particle particle;
  gl_Position = vec4(2.0, 2.0, 0.0, 1.0);
  if (!load(int(uFirstParticle) + (int(aVertex) >> 2), particle) || !(particle.alpha > 0.0)) return;
#ifdef MANY
  vSource = frameTexel(particle.frame, 4).xy - vec2(uFirstSource, 0.0);
  if (vSource.x < 0.0 || vSource.x >= ${SOURCES_PER_DRAW}.0) return;
#endif
#ifdef COATED
  vCorner = vec2(((corner + 1) >> 1) & 1, corner >> 1);
  vLife = particle.life;
  lift(particle);
#endif
  vec4 quad = frameTexel(particle.frame, corner);
  vec2 offset = quad.xy * particle.scale;
  float angle = particle.rotation - 6.2831853 * round(particle.rotation * 0.15915494);
  float sine = sin(angle);
  float cosine = cos(angle);
  vec2 place = particle.place + vec2(offset.x * cosine - offset.y * sine, offset.x * sine + offset.y * cosine);
  gl_Position.xy = (projectionMatrix * vec3(mat2(uAxes.xy, uAxes.zw) * place + uShift, 1.0)).xy;
#ifdef COATED
  vPlace = place;
#endif
  int tint = int(particle.tint);
  vColor = vec4(vec3(tint >> 16, (tint >> 8) & 255, tint & 255) / 255.0, 1.0) * min(particle.alpha * uAlpha, 1.0);
  vUv = quad.zw;
}`;

const pickSource = SOURCE_UNIFORMS.map((name, index) => `if (vSource.x < ${index}.5) texel = texture(${name}, vUv);`).join(
  " else ",
);

const fragment = (coat: Coat | undefined) => `
precision mediump float;
${varyings("in")}
out vec4 color;
uniform sampler2D ${SOURCE_UNIFORMS.join(", ")};
${coat?.glsl ?? "vec4 coat(vec4 texel, vec4 tint) { return texel * tint; }"}
void main() {
#ifdef MANY
  vec4 texel = vec4(0.0);
  ${pickSource}
  if (vSource.y > 0.5) texel.rgb *= texel.a;
#else
  vec4 texel = texture(uSource0, vUv);
#endif
  color = coat(texel, vColor);
}`;

function createShader(motion: Motion, sources: Sources, coat: Coat | undefined): Shader {
  const head = `#version 300 es\n${sources === "many" ? "#define MANY\n" : ""}${coat ? "#define COATED\n" : ""}`;
  return PIXI.Shader.from(head + vertex(motion, coat), head + fragment(coat), {
    uAxes: new Float32Array(4),
    uShift: new Float32Array(2),
    uAlpha: 1,
    uFirstParticle: 0,
    uFirstSource: 0,
    ...Object.fromEntries(["uParticles", "uFrames", ...SOURCE_UNIFORMS].map((name) => [name, PIXI.Texture.EMPTY])),
    ...motion.uniforms(),
    ...(coat && { coat: coat.uniforms }),
  });
}

/** PIXI sends a matrix on every draw, but vectors only when they differ, and most generators lie alike. */
export function placeShader(shader: Shader, matrix: Matrix): void {
  const { uAxes, uShift } = shader.uniforms as Record<string, Float32Array>;
  uAxes[0] = matrix.a;
  uAxes[1] = matrix.b;
  uAxes[2] = matrix.c;
  uAxes[3] = matrix.d;
  uShift[0] = matrix.tx;
  uShift[1] = matrix.ty;
}

const shaders = new Map<Motion, Map<string | undefined, Partial<Record<Sources, Shader>>>>();

/** All generators share their shaders. */
export function particleShader(motion: Motion, sources: Sources, coat?: Coat): Shader {
  let byCoat = shaders.get(motion);
  if (!byCoat) shaders.set(motion, (byCoat = new Map<string | undefined, Partial<Record<Sources, Shader>>>()));
  let bySources = byCoat.get(coat?.glsl);
  if (!bySources) byCoat.set(coat?.glsl, (bySources = {}));
  return (bySources[sources] ??= createShader(motion, sources, coat));
}
