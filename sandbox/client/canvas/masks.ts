import { Container, Filter, FORMATS, Matrix, RenderTexture, SCALE_MODES, Sprite } from "pixi.js";
import type { CLEAR_MODES, FilterSystem, Renderer } from "pixi.js";
import type { Data } from "../../common/objects";
import { PrimarySpriteMesh } from "./primary";

/** Masks are cached pictures of the screen. Whoever moves the stage without invalidating them leaves them behind. */
export class HiddenCanvasGroup extends Container {
  /** The camera as it was when the masks were last drawn. */
  readonly camera = new Matrix();
  private isStale = true;

  invalidateMasks(): void {
    this.isStale = true;
  }

  override updateTransform(): void {
    if (this.isStale) this.camera.copyFrom(this.parent.worldTransform);
    this.isStale = false;
  }

  override render(renderer: Renderer): void {
    canvas.masks.depth.draw(renderer, this.camera);
  }
}

const SOLID_BLUE = `
  varying vec2 vTextureCoord;
  uniform sampler2D uSampler;
  uniform float depth;
  void main() {
    gl_FragColor = vec4(0.0, 0.0, depth, 1.0) * step(0.75, texture2D(uSampler, vTextureCoord).a);
  }`;

/** Its blue channel holds the elevation of each roof that restricts weather and that this user sees through. */
export class CanvasDepthMask {
  readonly renderTexture = RenderTexture.create({ width: 1, height: 1, format: FORMATS.RGB, scaleMode: SCALE_MODES.NEAREST });
  private readonly roof = Object.assign(new Sprite(), { filters: [new Filter(undefined, SOLID_BLUE, { depth: 0 })] });
  private isBlank = true;

  mapElevation(elevation: number): number {
    return Math.min(255, 1 + this.roofs.filter((roof) => roof.elevation <= elevation).length) / 255;
  }

  draw(renderer: Renderer, camera: Matrix): void {
    const roofs = this.roofs.filter(({ visible, occluded }) => visible && occluded);
    if (this.isBlank && !roofs.length) return;
    this.isBlank = !roofs.length;
    const { renderTexture: targets, filter, screen } = renderer;
    const outer = [targets.current ?? undefined, targets.sourceFrame.clone(), targets.destinationFrame.clone()] as const;
    const filterState = filter.defaultFilterStack.at(-1)!;
    const filterTarget = filterState.renderTexture;
    renderer.batch.flush();
    this.renderTexture.resize(screen.width, screen.height);
    targets.bind((filterState.renderTexture = this.renderTexture));
    targets.clear([0, 0, 0, 0]);
    for (const mesh of roofs) {
      Object.assign(this.roof, { texture: mesh.texture, anchor: mesh.anchor });
      this.roof.filters[0].uniforms.depth = this.mapElevation(mesh.elevation);
      this.roof.transform.worldTransform.copyFrom(camera).append(mesh.localTransform);
      this.roof.transform._worldID++;
      this.roof.filterArea = screen;
      this.roof.render(renderer);
    }
    filterState.renderTexture = filterTarget;
    targets.bind(...outer);
  }

  private get roofs(): PrimarySpriteMesh[] {
    return canvas.primary.children.filter((child) => child instanceof PrimarySpriteMesh).filter((mesh) => mesh.restrictsWeather);
  }
}

/** Hides what it filters wherever the depth mask has a roof at or beneath its elevation. */
export class WeatherOcclusionMaskFilter extends Filter {
  static readonly fragmentShader = `
    varying vec2 vTextureCoord;
    uniform sampler2D uSampler;
    uniform sampler2D occlusionTexture;
    uniform highp vec4 inputSize;
    uniform highp vec4 outputFrame;
    uniform vec2 screenDimensions;
    uniform float depthElevation;
    void main() {
      float roof = texture2D(occlusionTexture, (vTextureCoord * inputSize.xy + outputFrame.xy) / screenDimensions).b;
      gl_FragColor = texture2D(uSampler, vTextureCoord) * float(roof == 0.0 || roof > depthElevation + 0.001);
    }`;

  elevation = Infinity;

  static create(uniforms: Data = {}): WeatherOcclusionMaskFilter {
    return new this(undefined, this.fragmentShader, { depthElevation: 0, screenDimensions: [1, 1], ...uniforms });
  }

  override apply(filters: FilterSystem, input: RenderTexture, output: RenderTexture, clear?: CLEAR_MODES): void {
    this.uniforms.depthElevation = canvas.masks.depth.mapElevation(this.elevation);
    this.uniforms.screenDimensions = canvas.screenDimensions;
    filters.applyFilter(this, input, output, clear);
  }
}
