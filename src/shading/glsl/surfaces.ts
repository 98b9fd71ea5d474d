export const SURFACE_VERTEX = `#version 300 es
precision highp float;
layout(location = 0) in vec2 aPosition;
layout(location = 1) in vec4 aStrip;
uniform mat3 projectionMatrix, translationMatrix;
uniform vec2 uTurn;
out vec2 vPlace, vTurned;
out vec4 vStrip;
void main() {
  vPlace = aPosition;
  vTurned = vec2(dot(aPosition, uTurn), aPosition.y * uTurn.x - aPosition.x * uTurn.y);
  vStrip = aStrip;
  gl_Position = vec4((projectionMatrix * (translationMatrix * vec3(aPosition, 1.0))).xy, 0.0, 1.0);
}`;

const SHARED = `
in vec2 vPlace, vTurned;
in vec4 vStrip;
out vec4 color;
uniform sampler2D uImage;
uniform vec4 uTint, uFrame, uDrift;
uniform float uErosion, uExposure, uAge, uSeed, uTime;
Flow flowAt(vec2 p) { return Flow(p, p, vec2(0.0), 1.0 - uErosion, 100.0, 0.5, uAge, uTime, uSeed, uDrift); }`;

/** `vStrip` holds the place in the picture's widths, and in its texture. */
const sprite = `
void main() {
  color = paintPicture(flowAt(vStrip.xy), texture(uImage, vStrip.zw), uErosion, uExposure) * uTint;
}`;

/** `vStrip` holds the way along and across, half the width, and the share of the length from the tail. */
const ribbon = `
uniform vec2 uFades;
uniform float uTextured;
void main() {
  float across = vStrip.y / max(vStrip.z, 1e-5);
  float body = 1.0 - abs(across);
  vec3 picture = vec3(1.0);
  if (uTextured > 0.5) {
    vec4 texel = texture(uImage, uFrame.xy + uFrame.zw * vec2(vStrip.w, across * 0.5 + 0.5));
    body = texel.a;
    picture = texel.rgb / max(texel.a, 0.004);
  } else body *= 1.35 - 0.35 * body;
  body *= sat((1.0 - vStrip.w) / uFades.x) * sat(vStrip.w / uFades.y);
  Flow f = flowAt(vStrip.xy);
  f.body = body - uErosion;
  f.edge = vStrip.z - abs(vStrip.y);
  f.run = vStrip.w;
  color = finish(pattern(f) * vec2(uExposure, sat(body * 20.0)), picture) * uTint;
}`;

/**
 * By its distance field. `uKind` is 0 for a part of a ring, whose `uSize` is radius, width and half its angle; 1 for a box,
 * with its left, right and half its width; 2 for a field in `uImage`, with its spill.
 * `uRun` weighs radius, angle and x, and adds an offset.
 */
const shape = `
uniform vec4 uRun, uWindow, uBody, uTaper;
uniform vec3 uSize;
uniform vec2 uOutline;
uniform float uKind, uGirth;
void main() {
  vec2 p = vPlace;
  float radius = length(p), angle = atan(p.y, p.x + 1e-6);
  float run = dot(uRun, vec4(radius, angle, p.x, 1.0));
  vec2 tips = clamp(vec2(uTaper.x - run, run - uTaper.y) / uTaper.zw, 0.0, 1.0);
  tips *= 2.0 - tips;
  float thick = tips.x * tips.y, inner = 100.0, outer;
  if (uKind < 0.5) {
    float side = uSize.z > 3.14 ? 100.0 : radius * sin(clamp(uSize.z - abs(angle), -1.57, 1.57));
    outer = min(uSize.x - radius, side);
    inner = radius - uSize.x + uSize.y * thick;
  } else if (uKind < 1.5) outer = min(uSize.z * thick - abs(p.y), min(p.x - uSize.x, uSize.y - p.x));
  else outer = textureLod(uImage, (p - uFrame.xy) / uFrame.zw, 0.0).x + uSize.x;
  float window = sat((uWindow.x - run) / uWindow.z) * sat((run - uWindow.y) / uWindow.w);
  float rise = min(sat(outer / uBody.x), sat(inner / (uBody.y * max(thick, 0.3))));
  float front = uBody.w * smoothstep(uWindow.x - 3.0 * uWindow.z, uWindow.x - 0.5 * uWindow.z, run);
  float fill = mix(1.0, uBody.z, smoothstep(0.0, uBody.y, outer - uBody.x) * (1.0 - sat(front)));
  float body = rise * (1.5 - 0.5 * rise) * window * fill;
  Flow f = flowAt(vTurned);
  mapFlow(f, radius, angle, uGirth);
  f.body = body - uErosion;
  f.edge = min(outer, inner);
  f.run = run;
  vec2 look = vec2(0.0);
  if (body > 0.0) look = pattern(f) * vec2(1.0, sat(body * 20.0));
  look.x = (look.x + front) * uExposure;
  float width = max(uOutline.y, fwidth(p.x));
  float line = sat(1.0 - abs(f.edge / width - 1.0)) * window * sat(2.0 - 2.0 * uErosion);
  float lineCover = sat(line * 2.5) * sat(uOutline.x * 2.0);
  look.x = mix(max(look.x, 0.0) * sat(look.y / max(lineCover, 1e-3)), max(look.x, uOutline.x), line * lineCover);
  look.y = max(look.y, lineCover);
  color = finish(look, vec3(1.0)) * uTint;
}`;

export const SURFACE_MAINS = {
  sprite: SHARED + sprite,
  ribbon: SHARED + ribbon,
  shape: SHARED + shape,
};

export type SurfaceKind = keyof typeof SURFACE_MAINS;
