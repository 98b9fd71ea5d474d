import type { Matrix, Rectangle, Renderer, State } from "pixi.js";
import { PIXI } from "../../host/pixi";
import { isCompiled } from "../../runtime/compile";
import { MaterialCoat } from "../../shading/coat";
import type { Batch } from "./batch";
import { FormulaBatch } from "./formula-batch";
import { FrameTable } from "./frame-table";
import type { Painter, Subject } from "./painter";
import { INDICES_PER_QUAD, quads, QUADS_PER_DRAW } from "./quads";
import { particleShader, placeShader, SOURCE_UNIFORMS, SOURCES_PER_DRAW } from "./shader";
import { SteppedBatch } from "./stepped-batch";

const localBounds = new PIXI.Bounds();
let state: State | undefined;

/** Draws all particles as quads, which the vertex shader places by their records in a texture. */
export class MeshPainter extends PIXI.Container implements Painter {
  blendMode = 0;
  share = 1;
  /** Without one, a pixel is the texture's times the tint. */
  private coat: MaterialCoat | undefined;
  private readonly frames = new FrameTable();
  /** The older particles, and the younger. */
  private readonly stepped: SteppedBatch;
  private readonly flying: FormulaBatch;

  constructor(protected readonly subject: Subject) {
    super();
    this.stepped = new SteppedBatch(subject.store);
    this.flying = new FormulaBatch(subject.flight);
  }

  get count(): number {
    return this.subject.store.population;
  }

  get reach(): number {
    return this.frames.reach;
  }

  get passes(): number {
    return Math.ceil(this.frames.sources.length / SOURCES_PER_DRAW);
  }

  /** It lies where its parent does, so it spares each frame a matrix of its own. */
  override get worldTransform(): Matrix {
    return this.parent.transform.worldTransform;
  }

  override updateTransform(): void {
    this._boundsID++;
    this.worldAlpha = this.alpha * this.parent.worldAlpha;
  }

  paint(): void {}

  readFrames(): void {
    this.frames.refresh(this.subject.textures, this.subject.settings);
  }

  reaches(view: Rectangle): boolean {
    return this.flying.touches(view, this.frames) || this.stepped.touches(view, this.frames);
  }

  override destroy(): void {
    if (this.destroyed) return;
    this.stepped.destroy();
    this.flying.destroy();
    this.frames.table.release();
    super.destroy();
  }

  protected override _calculateBounds(): void {
    this.readFrames();
    localBounds.clear();
    this.stepped.extend(localBounds, this.frames);
    this.flying.extend(localBounds, this.frames);
    const { minX, minY, maxX, maxY } = localBounds;
    if (minX <= maxX) this._bounds.addFrameMatrix(this.worldTransform, minX, minY, maxX, maxY);
  }

  protected override _render(renderer: Renderer): void {
    if (!this.frames.sources.length) return;
    const { settings, store, flight } = this.subject;
    this.coat = MaterialCoat.of(settings, this.coat);
    this.coat?.prepare(renderer, this.worldTransform, store.now);
    if (store.count) this.draw(renderer, this.stepped);
    if (flight.span) this.draw(renderer, this.flying);
  }

  private draw(renderer: Renderer, batch: Batch): void {
    const { coat } = this;
    const { sources } = this.frames;
    const isPlain = sources.length === 1 && sources[0].alphaMode !== PIXI.ALPHA_MODES.NPM;
    const shader = particleShader(batch.motion, isPlain ? "one" : "many", coat);
    if (!isCompiled(renderer, shader.program)) return;
    const uniforms: Record<string, unknown> = shader.uniforms;
    batch.bind(uniforms, coat !== undefined);
    if (coat) uniforms.coat = coat.uniforms;
    uniforms.uFrames = this.frames.table.texture;
    uniforms.uAlpha = this.worldAlpha;
    placeShader(shader, this.worldTransform);
    (state ??= PIXI.State.for2d()).blendMode = this.blendMode;

    renderer.batch.flush();
    renderer.state.set(state);
    for (let firstSource = 0; firstSource < sources.length; firstSource += SOURCES_PER_DRAW) {
      uniforms.uFirstSource = firstSource;
      for (let slot = 0; slot < (isPlain ? 1 : SOURCES_PER_DRAW); slot++)
        uniforms[SOURCE_UNIFORMS[slot]] = sources[Math.min(firstSource + slot, sources.length - 1)];
      const { first, count } = batch;
      for (let drawn = count - Math.floor(count * this.share); drawn < count; drawn += QUADS_PER_DRAW) {
        const size = Math.min(count - drawn, QUADS_PER_DRAW);
        // Starting at a later quad costs nothing, where changing the uniform is a call.
        const skipped = first + drawn + size <= QUADS_PER_DRAW ? first + drawn : 0;
        uniforms.uFirstParticle = first + drawn - skipped;
        renderer.shader.bind(shader);
        renderer.geometry.bind(quads(), shader);
        renderer.geometry.draw(PIXI.DRAW_MODES.TRIANGLES, size * INDICES_PER_QUAD, skipped * INDICES_PER_QUAD);
      }
    }
    // The shared shader must not keep a finished generator's memory alive.
    uniforms.uParticles = uniforms.uCurves = uniforms.uFrames = PIXI.Texture.EMPTY;
  }
}
