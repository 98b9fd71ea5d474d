import type { Matrix, Rectangle, Renderer, State } from "pixi.js";
import { PIXI } from "../../host/pixi";
import { isCompiled } from "../../runtime/compile";
import { MaterialCoat } from "../../shading/coat";
import type { Batch } from "./batch";
import { convoyOf, type Rider } from "./convoy";
import { FormulaBatch } from "./formula-batch";
import { FrameTable } from "./frame-table";
import type { Painter, Subject } from "./painter";
import { INDICES_PER_QUAD, quads, QUADS_PER_DRAW } from "./quads";
import { particleShader, placeShader, SOURCE_UNIFORMS, SOURCES_PER_DRAW } from "./shader";
import { SteppedBatch } from "./stepped-batch";

const localBounds = new PIXI.Bounds();
let state: State | undefined;

/** Draws all particles as quads, which the vertex shader places by their records in a texture. */
export class MeshPainter extends PIXI.Container implements Painter, Rider {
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

  looksLike(other: this): boolean {
    return (
      this.blendMode === other.blendMode &&
      this.worldAlpha === other.worldAlpha &&
      this.flying.looksLike(other.flying) &&
      this.frames.looksLike(other.frames) &&
      sameMatrix(this.worldTransform, other.worldTransform)
    );
  }

  bindFlight(renderer: Renderer): boolean {
    return this.bind(renderer, this.flying, 0, 0);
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
    if (store.count) {
      this.stepped.prepare(this.coat !== undefined);
      this.draw(renderer, this.stepped);
    }
    if (!flight.span) return;
    const { flying } = this;
    if (!flying.prepare() || this.coat || this.passes > 1) return this.draw(renderer, flying);
    const shown = Math.floor(flight.span * this.share);
    if (shown) convoyOf(renderer).add(this, flying.first + flight.span - shown, shown);
  }

  private draw(renderer: Renderer, batch: Batch): void {
    const { first, count } = batch;
    renderer.batch.flush();
    for (let firstSource = 0; firstSource < this.frames.sources.length; firstSource += SOURCES_PER_DRAW)
      for (let drawn = count - Math.floor(count * this.share); drawn < count; drawn += QUADS_PER_DRAW) {
        if (!this.bind(renderer, batch, firstSource, first + drawn)) return;
        renderer.geometry.draw(PIXI.DRAW_MODES.TRIANGLES, Math.min(count - drawn, QUADS_PER_DRAW) * INDICES_PER_QUAD);
      }
  }

  private bind(renderer: Renderer, batch: Batch, firstSource: number, firstParticle: number): boolean {
    const { coat } = this;
    const { sources } = this.frames;
    const isPlain = sources.length === 1 && sources[0].alphaMode !== PIXI.ALPHA_MODES.NPM;
    const shader = particleShader(batch.motion, isPlain ? "one" : "many", coat);
    if (!isCompiled(renderer, shader.program)) return false;
    const uniforms: Record<string, unknown> = shader.uniforms;
    batch.bind(uniforms);
    if (coat) uniforms.coat = coat.uniforms;
    uniforms.uFrames = this.frames.table.texture;
    uniforms.uAlpha = this.worldAlpha;
    uniforms.uFirstParticle = firstParticle;
    uniforms.uFirstSource = firstSource;
    for (let slot = 0; slot < (isPlain ? 1 : SOURCES_PER_DRAW); slot++)
      uniforms[SOURCE_UNIFORMS[slot]] = sources[Math.min(firstSource + slot, sources.length - 1)];
    placeShader(shader, this.worldTransform);
    (state ??= PIXI.State.for2d()).blendMode = this.blendMode;
    renderer.state.set(state);
    renderer.shader.bind(shader);
    renderer.geometry.bind(quads(), shader);
    // The shared shader must not keep a finished generator's memory alive.
    uniforms.uParticles = uniforms.uCurves = uniforms.uFrames = PIXI.Texture.EMPTY;
    return true;
  }
}

function sameMatrix(one: Matrix, other: Matrix): boolean {
  return (
    one.a === other.a && one.b === other.b && one.c === other.c && one.d === other.d && one.tx === other.tx && one.ty === other.ty
  );
}
