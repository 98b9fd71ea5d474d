import type { Buffer, Geometry, Renderer, Shader } from "pixi.js";
import { PIXI } from "../host/pixi";
import { hashUnit } from "../math/random";
import { compileAhead, isCompiled } from "../runtime/compile";
import { valueAt } from "../schema/changing";
import type { SurfaceKind } from "./glsl/surfaces";
import type { Material } from "./material";
import { surfaceProgram } from "./programs";
import { MaterialUniforms, type Uniforms } from "./uniforms";

/** A place, and four numbers whose meaning the kind of surface gives. */
export const FLOATS_PER_VERTEX = 6;

/** Triangles that a material colours. */
export class Surface extends PIXI.Container {
  tint = 0xffffff;
  blendMode = 0;
  /** How many plain sprites it costs to draw. */
  readonly overdraw = 2;
  readonly uniforms: Uniforms;
  readonly #look: MaterialUniforms;
  readonly #shader: Shader;
  readonly #state = PIXI.State.for2d();
  readonly #buffer: Buffer = new PIXI.Buffer(undefined, false);
  readonly #geometry: Geometry;
  readonly #tint = new Float32Array(4);
  #vertices = new Float32Array(0);
  #length = 0;
  /** Around the vertices. The bound on drawn area asks for it on every frame. */
  readonly #box = new PIXI.Bounds();

  constructor(
    kind: SurfaceKind,
    private readonly material: Material,
    private readonly seed: number,
    usualMapping?: NonNullable<Material["mapping"]>,
  ) {
    super();
    this.#look = new MaterialUniforms(material, usualMapping);
    this.uniforms = Object.assign(this.#look.values, {
      translationMatrix: this.worldTransform,
      uImage: PIXI.Texture.EMPTY,
      uTint: this.#tint,
      uSeed: hashUnit(seed, 0),
    });
    this.#shader = new PIXI.Shader(surfaceProgram(kind, material.pattern), this.uniforms);
    void compileAhead(this.#shader.program);
    this.#geometry = new PIXI.Geometry().addAttribute("aPosition", this.#buffer, 2).addAttribute("aStrip", this.#buffer, 4);
    this.setTime(0, 0);
  }

  /** `age` is the share of its life that has passed. */
  setTime(elapsedMS: number, age: number): void {
    const { erosion, exposure } = this.material;
    this.#look.setTime(elapsedMS);
    this.uniforms.uAge = age;
    this.uniforms.uErosion = erosion ? valueAt(erosion, age, hashUnit(this.seed, 1)) : 0;
    this.uniforms.uExposure = valueAt(exposure, age, hashUnit(this.seed, 2));
  }

  /** Three vertices make a triangle. */
  setVertices(vertices: number[]): void {
    if (vertices.length > this.#vertices.length) this.#vertices = new Float32Array(vertices.length * 2);
    this.#vertices.set(vertices);
    this.#length = vertices.length;
    const box = this.#box;
    box.clear();
    for (let at = 0; at < vertices.length; at += FLOATS_PER_VERTEX) {
      box.minX = Math.min(box.minX, vertices[at]);
      box.maxX = Math.max(box.maxX, vertices[at]);
      box.minY = Math.min(box.minY, vertices[at + 1]);
      box.maxY = Math.max(box.maxY, vertices[at + 1]);
    }
    // PIXI's types know no typed arrays.
    this.#buffer.update(this.#vertices as unknown as number[]);
  }

  override destroy(): void {
    if (this.destroyed) return;
    this.#geometry.destroy();
    super.destroy({ children: true });
  }

  /** Also for an owner that keeps it out of the scene graph, and so gives it a place and an opacity itself. */
  draw(renderer: Renderer, transform = this.worldTransform, alpha = this.worldAlpha): void {
    if (!this.#length || !isCompiled(renderer, this.#shader.program)) return;
    for (let channel = 0; channel < 3; channel++) this.#tint[channel] = (((this.tint >> (16 - 8 * channel)) & 255) / 255) * alpha;
    this.#tint[3] = alpha;
    this.uniforms.translationMatrix = transform;
    this.#state.blendMode = this.blendMode;
    renderer.batch.flush();
    renderer.state.set(this.#state);
    renderer.shader.bind(this.#shader);
    renderer.geometry.bind(this.#geometry, this.#shader);
    renderer.geometry.draw(PIXI.DRAW_MODES.TRIANGLES, this.#length / FLOATS_PER_VERTEX, 0);
  }

  protected override _render(renderer: Renderer): void {
    this.draw(renderer);
  }

  protected override _calculateBounds(): void {
    const { minX, minY, maxX, maxY } = this.#box;
    if (minX <= maxX) this._bounds.addFrame(this.transform, minX, minY, maxX, maxY);
  }
}

/** Two triangles for each step along a strip whose rungs are pairs of vertices. */
export function stripTriangles(rungs: [number[], number[]][], into: number[] = []): number[] {
  for (let index = 1; index < rungs.length; index++) {
    const [[a, b], [c, d]] = [rungs[index - 1], rungs[index]];
    into.push(...a, ...b, ...c, ...b, ...d, ...c);
  }
  return into;
}
