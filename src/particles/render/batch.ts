import type { Bounds } from "pixi.js";
import type { Rect } from "../../math/geometry";
import type { Reach } from "../formula/extent";
import type { Motion } from "./shader";

/** Particles that one kind of shader draws from a texture of their records. */
export interface Batch {
  readonly motion: Motion;
  /** The records to draw are `count` from `first` on. */
  readonly first: number;
  readonly count: number;
  /** Sets `uParticles` and the uniforms of its motion. */
  bind(uniforms: Record<string, unknown>): void;
  /** Both work in the generator's coordinates, and may take in more than the particles cover. */
  touches(view: Rect, reach: Reach): boolean;
  extend(bounds: Bounds, reach: Reach): void;
  destroy(): void;
}
