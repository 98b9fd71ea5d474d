import type { Container, Rectangle } from "pixi.js";
import type { Flight } from "../formula/flight";
import type { Settings } from "../options/settings";
import type { Particle } from "../particle";
import type { ParticleStore } from "../store";
import type { TextureSet } from "../texture-set";

/** What there is to draw. Painters only read it. */
export interface Subject {
  settings: Settings;
  store: ParticleStore;
  flight: Flight;
  textures: TextureSet;
  handles: { at(index: number): Particle };
}

/** Draws a generator's particles. */
export interface Painter extends Container {
  /** One of `PIXI.BLEND_MODES`. */
  blendMode: number;
  /** The share of the particles that is drawn, from the youngest back. */
  share: number;
  readonly count: number;
  /** How far a corner lies from its particle at scale 1; 0 where that is not known. */
  readonly reach: number;
  /** How many times each particle is handed to the GPU. */
  readonly passes: number;
  /** Called after the particles changed. */
  paint(): void;
  /** Before it is drawn or asked what it reaches: looks whether its textures have changed. */
  readFrames?(): void;
  /** Whether anything may show within a rectangle in the generator's coordinates. */
  reaches(view: Rectangle): boolean;
}
