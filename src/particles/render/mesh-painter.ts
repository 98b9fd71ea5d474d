import type { Geometry, Rectangle, Renderer, State } from "pixi.js";
import { PIXI } from "../../host/pixi";
import { DRAW, PARTICLES_PER_ROW, SCALE_X, SCALE_Y, X, Y } from "../store";
import { DataTexture } from "./data-texture";
import { FrameTable } from "./frame-table";
import type { Painter, Subject } from "./painter";
import { particleShader, SOURCE_UNIFORMS, SOURCES_PER_DRAW } from "./shader";

const TEXELS_PER_PARTICLE = DRAW / 4;
const VERTICES_PER_PARTICLE = 6;

let shared: { geometry: Geometry; state: State } | undefined;

/** Draws all particles at once, from a texture that is the store's own array. */
export class MeshPainter extends PIXI.Container implements Painter {
  blendMode = 0;
  private readonly particles = new DataTexture(PARTICLES_PER_ROW * TEXELS_PER_PARTICLE);
  private readonly frames = new FrameTable();

  constructor(private readonly subject: Subject) {
    super();
  }

  /** The store is uploaded when it is drawn, so that what scripts write between frames shows too. */
  paint(): void {}

  reaches({ x: left, y: top, width, height }: Rectangle): boolean {
    const { draw, count } = this.subject.store;
    this.frames.refresh(this.subject.textures.frames, this.subject.settings);
    for (let at = 0; at < count * DRAW; at += DRAW) {
      const reach = this.frames.reach * Math.max(Math.abs(draw[at + SCALE_X]), Math.abs(draw[at + SCALE_Y]));
      const x = draw[at + X] - left;
      const y = draw[at + Y] - top;
      if (x > -reach && y > -reach && x < width + reach && y < height + reach) return true;
    }
    return false;
  }

  override destroy(): void {
    if (this.destroyed) return;
    this.particles.destroy();
    this.frames.texture.destroy();
    super.destroy();
  }

  protected override _calculateBounds(): void {
    const { draw, count } = this.subject.store;
    this.frames.refresh(this.subject.textures.frames, this.subject.settings);
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let at = 0; at < count * DRAW; at += DRAW) {
      const reach = this.frames.reach * Math.max(Math.abs(draw[at + SCALE_X]), Math.abs(draw[at + SCALE_Y]));
      if (draw[at + X] - reach < left) left = draw[at + X] - reach;
      if (draw[at + X] + reach > right) right = draw[at + X] + reach;
      if (draw[at + Y] - reach < top) top = draw[at + Y] - reach;
      if (draw[at + Y] + reach > bottom) bottom = draw[at + Y] + reach;
    }
    if (left <= right) this._bounds.addFrame(this.transform, left, top, right, bottom);
  }

  protected override _render(renderer: Renderer): void {
    const { store, textures, settings } = this.subject;
    this.frames.refresh(textures.frames, settings);
    const { sources } = this.frames;
    if (!store.count || !sources.length) return;
    const isPlain = sources.length === 1 && sources[0].alphaMode !== PIXI.ALPHA_MODES.NPM;
    const shader = particleShader(isPlain ? "one" : "many");
    const { geometry, state } = (shared ??= { geometry: new PIXI.Geometry(), state: PIXI.State.for2d() });
    const uniforms: Record<string, unknown> = shader.uniforms;
    this.particles.show(store.draw, store.count * TEXELS_PER_PARTICLE);
    uniforms.uParticles = this.particles;
    uniforms.uFrames = this.frames.texture;
    uniforms.uAlpha = this.worldAlpha;
    uniforms.translationMatrix = this.worldTransform;
    state.blendMode = this.blendMode;

    renderer.batch.flush();
    renderer.state.set(state);
    for (let first = 0; first < sources.length; first += SOURCES_PER_DRAW) {
      uniforms.uFirstSource = first;
      for (let slot = 0; slot < (isPlain ? 1 : SOURCES_PER_DRAW); slot++)
        uniforms[SOURCE_UNIFORMS[slot]] = sources[Math.min(first + slot, sources.length - 1)];
      renderer.shader.bind(shader);
      renderer.geometry.bind(geometry, shader);
      renderer.geometry.draw(PIXI.DRAW_MODES.TRIANGLES, store.count * VERTICES_PER_PARTICLE, 0);
    }
    // The shared shader must not keep a finished generator's memory alive.
    uniforms.uParticles = uniforms.uFrames = PIXI.Texture.EMPTY;
  }
}
