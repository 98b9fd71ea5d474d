import type { Filter } from "pixi.js";
import { canvasRenderer, canvasStage, gridSize } from "../../host/canvas";
import { setSceneFilter } from "../../host/environment";
import { setSortKeys } from "../../host/layers";
import { floorElevation } from "../../host/levels";
import { PIXI } from "../../host/pixi";
import { currentAccount } from "../../runtime/account";
import { wantsCalm } from "../../runtime/comfort";
import { compileAhead, isCompiled } from "../../runtime/compile";
import { AreaClaim, screensOf } from "../../runtime/drawing";
import { noiseTexture } from "../../shading/noise/textures";
import type { ComponentContext } from "../context";
import { Visual } from "../parts/visual";
import { FRAGMENT, VERTEX } from "./glsl";
import { Ground } from "./ground";
import type { SceneFilterData } from "./options";

/** In grid spaces. Any more would draw what lies behind a wall out from under the fog. */
const WIDEST_RIPPLE = 0.1;
const WAVES_PER_TILE = 8;
/** In screens: the scene is drawn into a texture first, which the shader then reads with its noises. */
const OVERDRAW = 3;
/** In waves a second at a speed of 1: where each of the two noises goes. */
const COURSES = [0.55, 0.3, -0.4, 0.45];

/** One pass over the scene. Its container draws nothing, but has the opacity and the visibility that the pass takes on. */
export class SceneFilter extends Visual {
  readonly #filter: Filter;
  readonly #ground: Ground;
  readonly #claim = new AreaClaim();
  readonly #drift = new Float32Array(4);

  constructor(
    context: ComponentContext,
    private readonly options: SceneFilterData,
  ) {
    super(context, context.gate(), options, []);
    const { tint, saturation, contrast, brightness, vignette, caustics, rippleSize } = options;
    this.duration = options.loop ? Infinity : options.duration;
    // So that a short one counts as a flash.
    this.container.addChild(new PIXI.Container());
    this.#ground = new Ground(options.regions);
    const isWavy = options.ripple + caustics > 0;
    this.#filter = new PIXI.Filter(VERTEX, FRAGMENT, {
      ...{ uSaturation: saturation, uContrast: contrast, uBrightness: brightness, uVignette: vignette, uCaustics: caustics },
      uTint: new PIXI.Color(tint).toRgbArray(),
      uFrequency: 1 / (rippleSize * WAVES_PER_TILE),
      uNoise: isWavy ? noiseTexture("clouds") : PIXI.Texture.EMPTY,
      uBasis: caustics ? noiseTexture("basis") : PIXI.Texture.EMPTY,
      uDrift: this.#drift,
      uGroundBox: this.#ground.box,
      uGround: this.#ground.texture,
      ...{ uToSpaces: new PIXI.Matrix(), uScreen: [1, 1], uStrength: 0, uRipple: 0 },
    });
    this.#filter.apply = (filters, input, output, clear) => {
      this.#follow();
      filters.applyFilter(this.#filter, input, output, clear);
    };
    const [renderer, { program }] = [canvasRenderer(), this.#filter];
    void compileAhead(program);
    // PIXI asks this as it draws, which it does between frames too.
    Object.defineProperty(this.#filter, "enabled", { get: () => renderer && isCompiled(renderer, program), set() {} });
  }

  override destroy(): void {
    this.end();
    this.#ground.destroy();
    super.destroy();
  }

  protected draw(opacity: number): void {
    const { rippleSize, rippleSpeed, rise, strength } = this.options;
    const seconds = wantsCalm() ? 0 : this.sharedTime / 1000;
    for (const [index, course] of COURSES.entries())
      this.#drift[index] = (((course * rippleSpeed + ((index % 2) * rise) / rippleSize) * seconds) / WAVES_PER_TILE) % 1;
    this.container.alpha = opacity * strength;
    setSortKeys(this.container, floorElevation(), 0, 0);
    this.#ground.refresh(this.context.home.level);
  }

  protected override update(): void {
    super.update();
    const [renderer, account] = [canvasRenderer(), currentAccount()];
    const isWanted = renderer && this.isRunning && this.container.visible && this.container.alpha > 0;
    const isAfforded = isWanted && (!account || this.#claim.take(account, OVERDRAW * screensOf(Infinity, renderer)) > 0);
    setSceneFilter(this.#filter, isAfforded === true);
  }

  protected override end(): void {
    super.end();
    setSceneFilter(this.#filter, false);
  }

  /** As it is drawn, when the camera and every fade have had their say. */
  #follow(): void {
    const uniforms: Record<string, unknown> = this.#filter.uniforms;
    const [camera, screen] = [canvasStage()?.worldTransform ?? PIXI.Matrix.IDENTITY, canvasRenderer()?.screen];
    const space = gridSize();
    (uniforms.uToSpaces as typeof camera)
      .copyFrom(camera)
      .invert()
      .scale(1 / space, 1 / space);
    uniforms.uScreen = [screen?.width, screen?.height];
    uniforms.uStrength = this.container.worldAlpha;
    uniforms.uRipple = wantsCalm() ? 0 : this.options.ripple * WIDEST_RIPPLE * space * Math.hypot(camera.a, camera.b);
    uniforms.uGround = this.#ground.texture;
  }
}
