import type { Bounds } from "pixi.js";
import type { Rect } from "../../math/geometry";
import type { Motion } from "./shader";

/** Particles that one kind of shader draws from a texture of their records. */
export interface Batch {
  readonly motion: Motion;
  /** The records to draw are `count` from `first` on, and go on at 0 after `capacity`. */
  readonly first: number;
  readonly count: number;
  readonly capacity: number;
  /** Sets `uParticles` and the uniforms of its motion. With `isCoated`, the shader also asks for each particle's life. */
  bind(uniforms: Record<string, unknown>, isCoated: boolean): void;
  /** `reach` is how far a corner lies from its particle at scale 1. Both work in the generator's coordinates. */
  touches(view: Rect, reach: number): boolean;
  extend(bounds: Bounds, reach: number): void;
  destroy(): void;
}
