import type { Shader } from "pixi.js";
import { PIXI } from "../../host/pixi";
import { PARTICLES_PER_ROW } from "../store";
import { FRAMES_PER_ROW, TEXELS_PER_FRAME } from "./frame-table";

/** With the two data textures, this stays well within the 16 units that every WebGL2 device has. */
export const SOURCES_PER_DRAW = 8;
export const SOURCE_UNIFORMS = Array.from({ length: SOURCES_PER_DRAW }, (_, index) => `uSource${index}`);

/** There are no attributes: six vertices make a particle, and each finds its data by its own index. */
const vertex = (many: boolean) => `#version 300 es
precision highp float;
precision highp int;
uniform mat3 projectionMatrix;
uniform mat3 translationMatrix;
uniform highp sampler2D uParticles;
uniform highp sampler2D uFrames;
uniform float uAlpha;
out vec2 vUv;
flat out vec4 vColor;
${many ? "uniform float uFirstSource; flat out vec2 vSource;" : ""}
void main() {
  uint particle = uint(gl_VertexID) / 6u;
  uint corner = (0x320210u >> ((uint(gl_VertexID) - particle * 6u) << 2)) & 3u;
  ivec2 record = ivec2((particle & ${PARTICLES_PER_ROW - 1}u) << 1, particle >> ${Math.log2(PARTICLES_PER_ROW)});
  vec4 pose = texelFetch(uParticles, record, 0);
  vec4 look = texelFetch(uParticles, record + ivec2(1, 0), 0);
  int index = max(int(look.w), 0);
  ivec2 frame = ivec2((index & ${FRAMES_PER_ROW - 1}) * ${TEXELS_PER_FRAME}, index >> ${Math.log2(FRAMES_PER_ROW)});
  vec4 quad = texelFetch(uFrames, frame + ivec2(corner, 0), 0);
  bool shown = look.w >= 0.0 && pose.w > 0.0;
  ${many ? `vSource = texelFetch(uFrames, frame + ivec2(4, 0), 0).xy - vec2(uFirstSource, 0.0); shown = shown && vSource.x >= 0.0 && vSource.x < ${SOURCES_PER_DRAW}.0;` : ""}
  vec2 offset = quad.xy * look.xy;
  float angle = pose.z - 6.2831853 * round(pose.z * 0.15915494);
  float sine = sin(angle);
  float cosine = cos(angle);
  vec2 place = pose.xy + vec2(offset.x * cosine - offset.y * sine, offset.x * sine + offset.y * cosine);
  gl_Position = shown ? vec4((projectionMatrix * (translationMatrix * vec3(place, 1.0))).xy, 0.0, 1.0) : vec4(2.0, 2.0, 0.0, 1.0);
  int tint = int(look.z);
  vColor = vec4(vec3(tint >> 16, (tint >> 8) & 255, tint & 255) / 255.0, 1.0) * min(pose.w * uAlpha, 1.0);
  vUv = quad.zw;
}`;

const pickSource = SOURCE_UNIFORMS.map((name, index) => `if (vSource.x < ${index}.5) texel = texture(${name}, vUv);`).join(
  " else ",
);

const fragment = (many: boolean) => `#version 300 es
precision mediump float;
in highp vec2 vUv;
flat in vec4 vColor;
out vec4 color;
${many ? `flat in vec2 vSource; uniform sampler2D ${SOURCE_UNIFORMS.join(", ")};` : "uniform sampler2D uSource0;"}
void main() {
  ${many ? `vec4 texel = vec4(0.0); ${pickSource} if (vSource.y > 0.5) texel.rgb *= texel.a;` : "vec4 texel = texture(uSource0, vUv);"}
  color = texel * vColor;
}`;

const shaders: Partial<Record<"one" | "many", Shader>> = {};

/** All generators share two shaders: a lean one for one premultiplied image, and one that picks among several. */
export function particleShader(kind: "one" | "many"): Shader {
  return (shaders[kind] ??= PIXI.Shader.from(vertex(kind === "many"), fragment(kind === "many"), {
    translationMatrix: new PIXI.Matrix(),
    uAlpha: 1,
    uFirstSource: 0,
    ...Object.fromEntries(["uParticles", "uFrames", ...SOURCE_UNIFORMS].map((name) => [name, PIXI.Texture.EMPTY])),
  }));
}
