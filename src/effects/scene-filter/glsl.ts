export const VERTEX = `#version 300 es
in vec2 aVertexPosition;
uniform mat3 projectionMatrix;
uniform vec4 inputSize;
uniform vec4 outputFrame;
uniform mat3 uToSpaces;
uniform vec2 uScreen;
out vec2 vUv;
out vec2 vPlace;
out vec2 vAside;
void main() {
  vec2 position = aVertexPosition * outputFrame.zw + outputFrame.xy;
  gl_Position = vec4((projectionMatrix * vec3(position, 1.0)).xy, 0.0, 1.0);
  vUv = aVertexPosition * outputFrame.zw * inputSize.zw;
  vPlace = (uToSpaces * vec3(position, 1.0)).xy;
  vAside = position / uScreen * 2.0 - 1.0;
}`;

/** `vPlace` is in grid spaces, so the waves lie on the map and do not swim with the camera. */
export const FRAGMENT = `#version 300 es
precision highp float;
uniform sampler2D uSampler, uNoise, uBasis, uGround;
uniform vec4 inputSize, inputClamp, uGroundBox, uDrift;
uniform vec3 uTint;
uniform float uStrength, uSaturation, uContrast, uBrightness, uVignette, uRipple, uCaustics, uFrequency;
in vec2 vUv, vPlace, vAside;
out vec4 color;

// Light gathers along the borders of cells that the waves bend.
float net(vec2 at) {
  float near = max(0.0, 1.0 - texture(uBasis, at).b * 3.2);
  return near * near * near;
}

void main() {
  float strength = uStrength * texture(uGround, (vPlace - uGroundBox.xy) * uGroundBox.zw).a;
  vec2 at = vPlace * uFrequency;
  vec2 wave = vec2(0.0);
  if (uRipple + uCaustics > 0.0)
    wave = clamp((texture(uNoise, at + uDrift.xy).ba + texture(uNoise, at * 1.37 + uDrift.zw).ab - 1.0) * 2.0, -0.7, 0.7);
  color = texture(uSampler, clamp(vUv + wave * uRipple * strength * inputSize.zw, inputClamp.xy, inputClamp.zw));
  vec3 graded = mix(vec3(dot(color.rgb, vec3(0.2126, 0.7152, 0.0722))), color.rgb, uSaturation);
  graded = max((graded - 0.35 * color.a) * uContrast + 0.35 * color.a, 0.0);
  vec3 light = uTint;
  if (uCaustics > 0.0) {
    float lines = net(at * 1.6 + wave * 0.055 + uDrift.zw) + 0.55 * net(at.yx * 2.5 - wave * 0.07 + uDrift.xy);
    light += uCaustics * (lines * 1.5 - 0.2) * sqrt(uTint);
  }
  graded *= light * uBrightness * (1.0 - uVignette * smoothstep(0.25, 1.9, dot(vAside, vAside)));
  color.rgb = mix(color.rgb, clamp(graded, 0.0, color.a), strength);
}`;
