import type { Container, Rectangle } from "pixi.js";

/** Draws a simulation's particles. */
export interface Painter extends Container {
  /** One of `PIXI.BLEND_MODES`. */
  blendMode: number;
  /** Called after the particles changed. */
  paint(): void;
  /** Whether anything may show within a rectangle in the generator's coordinates. */
  reaches(view: Rectangle): boolean;
}
