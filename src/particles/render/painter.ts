import type { Container, Rectangle } from "pixi.js";
import type { Settings } from "../options/settings";
import type { Particle } from "../particle";
import type { ParticleStore } from "../store";
import type { TextureSet } from "../texture-set";

/** What there is to draw. Painters only read it. */
export interface Subject {
  settings: Settings;
  store: ParticleStore;
  textures: TextureSet;
  handles: { at(index: number): Particle };
}

/** Draws a generator's particles. */
export interface Painter extends Container {
  /** One of `PIXI.BLEND_MODES`. */
  blendMode: number;
  /** Called after the particles changed. */
  paint(): void;
  /** Whether anything may show within a rectangle in the generator's coordinates. */
  reaches(view: Rectangle): boolean;
}
