import { Container, Geometry, Program, Shader, Sprite, State, Texture } from "pixi.js";
import type { BLEND_MODES, ColorSource, IDestroyOptions, Renderer } from "pixi.js";
import { deepClone, type Data } from "../../common/objects";

export class BaseSamplerShader extends Shader {
  /** A subclass sets this to null to be drawn with its own shader sources instead of in PIXI's batch. */
  static classPluginName: string | null = "batch";
  static defaultUniforms: Data = { sampler: 0, tintAlpha: [1, 1, 1, 1] };

  static vertexShader = `
    attribute vec2 aVertexPosition;
    attribute vec2 aTextureCoord;
    uniform mat3 projectionMatrix;
    varying vec2 vUvs;
    void main() {
      vUvs = aTextureCoord;
      gl_Position = vec4((projectionMatrix * vec3(aVertexPosition, 1.0)).xy, 0.0, 1.0);
    }`;

  static fragmentShader = `
    uniform sampler2D sampler;
    uniform vec4 tintAlpha;
    varying vec2 vUvs;
    void main() {
      gl_FragColor = texture2D(sampler, vUvs) * tintAlpha;
    }`;

  static create(uniforms: Data = {}): BaseSamplerShader {
    return new this(Program.from(this.vertexShader, this.fragmentShader), { ...deepClone(this.defaultUniforms), ...uniforms });
  }

  get pluginName(): string | null {
    return (this.constructor as typeof BaseSamplerShader).classPluginName;
  }
}

let quad: Geometry | undefined;

/** As in Foundry, this is a Container and no Sprite. A private sprite that shares its transform works out the corners. */
export class SpriteMesh extends Container {
  shader!: BaseSamplerShader;
  private readonly sprite: Sprite;
  private readonly state = State.for2d();

  constructor(texture?: Texture | null, shaderClass = BaseSamplerShader) {
    super();
    this.sprite = Object.assign(new Sprite(texture ?? Texture.EMPTY), { transform: this.transform });
    this.setShaderClass(shaderClass);
  }

  get anchor() {
    return this.sprite.anchor;
  }

  set anchor(anchor) {
    this.sprite.anchor = anchor;
  }

  get texture(): Texture {
    return this.sprite.texture;
  }

  set texture(texture: Texture) {
    this.sprite.texture = texture;
  }

  get tint(): ColorSource {
    return this.sprite.tint;
  }

  set tint(tint: ColorSource) {
    this.sprite.tint = tint;
  }

  get blendMode(): BLEND_MODES {
    return this.sprite.blendMode;
  }

  set blendMode(mode: BLEND_MODES) {
    this.sprite.blendMode = this.state.blendMode = mode;
  }

  setShaderClass(shaderClass: typeof BaseSamplerShader): void {
    if (shaderClass !== BaseSamplerShader && !(shaderClass?.prototype instanceof BaseSamplerShader))
      throw new Error("SpriteMesh shader class must inherit from BaseSamplerShader.");
    this.shader = shaderClass.create();
  }

  override getLocalBounds(...args: Parameters<Sprite["getLocalBounds"]>) {
    return this.sprite.getLocalBounds(...args);
  }

  override destroy(options?: IDestroyOptions | boolean): void {
    super.destroy(options);
    this.sprite.destroy(options);
  }

  protected override _calculateBounds(): void {
    this.sprite.calculateVertices();
    this._bounds.addQuad(Reflect.get(this.sprite, "vertexData"));
  }

  protected override _render(renderer: Renderer): void {
    const { sprite, shader, worldAlpha } = this;
    sprite.worldAlpha = worldAlpha;
    if (shader.pluginName) return sprite.render(renderer);
    sprite.calculateVertices();
    quad ??= new Geometry()
      .addAttribute("aVertexPosition", [], 2)
      .addAttribute("aTextureCoord", [], 2)
      .addIndex([0, 1, 2, 0, 2, 3]);
    quad.getBuffer("aVertexPosition").update(Reflect.get(sprite, "vertexData"));
    quad.getBuffer("aTextureCoord").update(Reflect.get(sprite, "uvs"));
    const tint = [16, 8, 0].map((shift) => (((sprite.tintValue >> shift) & 255) / 255) * worldAlpha);
    Object.assign(shader.uniforms, { sampler: sprite.texture, tintAlpha: [...tint, worldAlpha] });
    renderer.batch.flush();
    renderer.shader.bind(shader);
    renderer.state.set(this.state);
    renderer.geometry.bind(quad, shader);
    renderer.geometry.draw(renderer.gl.TRIANGLES, 6, 0);
  }
}
