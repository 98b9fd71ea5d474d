import type { Filter } from "pixi.js";
import { PIXI } from "../../host/pixi";
import { compileAhead } from "../../runtime/compile";

const vertex = `
attribute vec2 aVertexPosition;
uniform mat3 projectionMatrix;
uniform vec4 inputSize;
uniform vec4 outputFrame;
uniform vec4 uPlace;
varying vec2 vUv;
varying vec2 vPlace;
void main() {
  vec2 position = aVertexPosition * outputFrame.zw + outputFrame.xy;
  gl_Position = vec4((projectionMatrix * vec3(position, 1.0)).xy, 0.0, 1.0);
  vUv = aVertexPosition * outputFrame.zw * inputSize.zw;
  vPlace = (position - uPlace.xy) / uPlace.zw;
}`;

const fragment = `
precision highp float;
uniform sampler2D uSampler;
uniform vec3 uColor;
uniform float uFlash;
uniform float uDissolve;
varying vec2 vUv;
varying vec2 vPlace;
float hash(vec2 cell) { return fract(sin(dot(cell, vec2(41.3, 17.9))) * 953.7); }
float noise(vec2 p) {
  vec2 cell = floor(p), part = smoothstep(0.0, 1.0, fract(p));
  return mix(mix(hash(cell), hash(cell + vec2(1, 0)), part.x), mix(hash(cell + vec2(0, 1)), hash(cell + 1.0), part.x), part.y);
}
void main() {
  vec4 color = texture2D(uSampler, vUv);
  float left = uDissolve > 0.0 ? 0.65 * noise(vPlace * 6.0) + 0.35 * noise(vPlace * 17.0) + 0.15 - uDissolve * 1.15 : 1.0;
  color.rgb = mix(color.rgb, uColor * color.a, max(uFlash, 1.0 - smoothstep(0.03, 0.14, left)));
  gl_FragColor = color * smoothstep(0.0, 0.03, left);
}`;

/** Washes a token with a colour, and eats it away from edges of that colour. `uPlace` is its middle and a grid space, on screen. */
export function reactionFilter(): Filter {
  return new PIXI.Filter(vertex, fragment, { uColor: [1, 1, 1], uFlash: 0, uDissolve: 0, uPlace: [0, 0, 1, 1] });
}

/** For a reaction that is set up before the warm-up has come to its shader. */
export function compileReaction(): void {
  void compileAhead(reactionFilter().program);
}
