import type { Renderer } from "pixi.js";
import { PIXI } from "../../host/pixi";
import { INDICES_PER_QUAD } from "./quads";
import { SEATS } from "./sheet";

export interface Rider {
  /** Whether one draw call could take both. */
  looksLike(other: this): boolean;
  /** Sets the shader, the textures and the quads. False where it cannot be drawn yet. */
  bindFlight(renderer: Renderer): boolean;
}

const BYTES_PER_INDEX = 2;

/** Draws generators that look alike and follow each other in one call. PIXI flushes it as it does its own sprites. */
class Convoy extends PIXI.ObjectRenderer {
  readonly context = this.renderer.CONTEXT_UID;
  private readonly multiDraw = this.renderer.gl.getExtension("WEBGL_multi_draw");
  private readonly counts = new Int32Array(SEATS);
  private readonly offsets = new Int32Array(SEATS);
  private length = 0;
  private leader: Rider | undefined;

  add(rider: Rider, firstQuad: number, quads: number): void {
    this.renderer.batch.setObjectRenderer(this);
    if (this.length === SEATS || this.leader?.looksLike(rider) === false) this.flush();
    this.leader ??= rider;
    this.counts[this.length] = quads * INDICES_PER_QUAD;
    this.offsets[this.length++] = firstQuad * INDICES_PER_QUAD * BYTES_PER_INDEX;
  }

  override flush(): void {
    const { renderer, leader, length, counts, offsets, multiDraw } = this;
    const { gl } = renderer;
    this.leader = undefined;
    this.length = 0;
    if (!leader?.bindFlight(renderer)) return;
    if (multiDraw && length > 1) multiDraw.multiDrawElementsWEBGL(gl.TRIANGLES, counts, 0, gl.UNSIGNED_SHORT, offsets, 0, length);
    else for (let at = 0; at < length; at++) gl.drawElements(gl.TRIANGLES, counts[at], gl.UNSIGNED_SHORT, offsets[at]);
  }
}

const convoys = new WeakMap<Renderer, Convoy>();

/** An extension does not outlive its context, so a restored one gets a new convoy. */
export function convoyOf(renderer: Renderer): Convoy {
  let convoy = convoys.get(renderer);
  if (convoy?.context !== renderer.CONTEXT_UID) convoys.set(renderer, (convoy = new Convoy(renderer)));
  return convoy;
}
