import type { CLEAR_MODES, FilterSystem, RenderTexture } from "pixi.js";
import { PIXI } from "../../host/pixi";

/** One direction of a bell-shaped blur of the alpha. It reads 0 beyond the picture. */
const SPREAD = `
precision highp float;
varying vec2 vTextureCoord;
uniform sampler2D uSampler;
uniform vec4 inputSize;
uniform vec4 inputClamp;
uniform float uDistance;

float spread(vec2 direction) {
  float sum = 0.0;
  float weights = 0.0;
  for (int tap = -12; tap <= 12; tap++) {
    float share = float(tap) / 12.0;
    float weight = exp(-5.5 * share * share) - exp(-5.5);
    vec2 at = vTextureCoord + direction * share * uDistance * inputSize.zw;
    vec2 inside = step(inputClamp.xy, at) * step(at, inputClamp.zw);
    sum += weight * inside.x * inside.y * texture2D(uSampler, at).a;
    weights += weight;
  }
  return sum / weights;
}`;

const ACROSS = `${SPREAD}
void main() { gl_FragColor = vec4(spread(vec2(1.0, 0.0))); }`;

const DOWN = `${SPREAD}
uniform sampler2D uPicture;
uniform vec3 uColor;
uniform float uOuter;
uniform float uInner;
uniform float uAlpha;
uniform float uKnockout;

void main() {
  float near = spread(vec2(0.0, 1.0));
  vec4 picture = texture2D(uPicture, vTextureCoord);
  float inner = min(1.0, (1.0 - near) * uInner) * picture.a * uAlpha;
  float outer = min(1.0, near * uOuter) * (1.0 - picture.a) * uAlpha;
  vec4 glow = vec4(uColor, 1.0);
  gl_FragColor = (1.0 - uKnockout) * picture * (1.0 - inner) + glow * (inner + outer);
}`;

/** A glow around and within a picture's outline. It costs the same at any distance. */
export class GlowFilter extends PIXI.Filter {
  /** For the bound on work: as much as this many plain filters. */
  readonly passes = 6;
  readonly across = new PIXI.Filter(undefined, ACROSS, { uDistance: 0 });

  constructor() {
    super(undefined, DOWN, { uDistance: 0, uColor: [1, 1, 1], uOuter: 0, uInner: 0, uAlpha: 1, uKnockout: 0 });
  }

  override apply(system: FilterSystem, input: RenderTexture, output: RenderTexture, clear?: CLEAR_MODES): void {
    const between = system.getFilterTexture(input);
    this.across.uniforms.uDistance = this.uniforms.uDistance as number;
    system.applyFilter(this.across, input, between, PIXI.CLEAR_MODES.CLEAR);
    this.uniforms.uPicture = input;
    system.applyFilter(this, between, output, clear);
    system.returnFilterTexture(between);
  }
}
