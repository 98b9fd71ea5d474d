/** The points at which a change over a particle's life is handed to the shader. */
export const SAMPLES = 17;

/** A varying is not quite the same all over a quad, so a particle's random number is rounded. */
export const COAT = `
uniform vec2 uOverLife[${SAMPLES}];
uniform vec4 uRanges, uSpeeds, uDrift;
uniform vec2 uTurn;
uniform float uPace, uPinned, uTime;
vec4 coat(vec4 texel, vec4 tint) {
  float at = min(vLife.x, 0.999) * ${SAMPLES - 1}.0, time = vLife.y * uPace;
  float seed = floor(vLife.z * 4096.0 + 0.02) / 4096.0;
  vec2 now = mix(uOverLife[int(at)], uOverLife[int(at) + 1], fract(at)) * mix(uRanges.xy, uRanges.zw, fract(seed * vec2(17.0, 59.0)));
  if (uPinned > 0.0) {
    vec2 p = vec2(dot(vPlace, uTurn), vPlace.y * uTurn.x - vPlace.x * uTurn.y) * uPinned;
    vec2 look = pattern(Flow(p, p, vec2(0.0), 1.0 - now.x, 100.0, 0.5, vLife.x, uTime, 0.0, uDrift));
    return finish(look * vec2(now.y, 1.0), texel.rgb / max(texel.a, 0.004)) * texel.a * tint;
  }
  if (texel.a <= 0.0) return vec4(0.0);
  vec2 p = vCorner - 0.5;
  return paintPicture(Flow(p, p, vec2(0.0), 1.0, 1.0, vCorner.x, vLife.x, time, seed, uSpeeds * time), texel, now.x, now.y) * tint;
}`;

/** What is nearer to the eye looks larger and further from it. A stretched particle also trails along the way that it seems to go. */
export const LIFT = `
uniform float uAltitudes[${SAMPLES}];
uniform vec4 uLift;
uniform vec2 uEye;
void lift(inout Particle particle) {
  if (uLift.w == 0.0) return;
  float at = min(particle.life.x, 0.999) * ${SAMPLES - 1}.0;
  vec2 ends = vec2(uAltitudes[int(at)], uAltitudes[int(at) + 1]) * mix(uLift.x, uLift.y, fract(particle.life.z * 31.0));
  vec2 zooms = 1.0 / (1.0 - min(ends, 0.9));
  float zoom = mix(zooms.x, zooms.y, fract(at));
  vec2 away = particle.place - uEye;
  particle.place = uEye + away * zoom;
  particle.scale *= zoom;
  if (uLift.z == 0.0) return;
  float width = frameTexel(particle.frame, 1).x - frameTexel(particle.frame, 0).x;
  float perSecond = ${SAMPLES - 1}.0 * particle.life.x / max(particle.life.y, 1e-4);
  vec2 along = vec2(cos(particle.rotation), sin(particle.rotation)) * particle.scale.x * width;
  along += away * (zooms.y - zooms.x) * perSecond * uLift.z;
  particle.rotation = atan(along.y, along.x + 1e-6);
  particle.scale.x = max(length(along) / width, abs(particle.scale.y) * 0.5);
}`;
