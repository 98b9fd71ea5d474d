import type { Chunk } from "../chunk";
import type { Curves } from "../curves";
import type { ParticleEvents } from "../events";
import type { Site } from "../site";
import { LAUNCH, type ParticleStore } from "../store";
import type { TextureSet } from "../texture-set";
import { age } from "./age";
import { keepInside, killOutside } from "./constraints";
import { attract, drift, stir } from "./forces";
import { followPath } from "./motion-path";
import { accelerate, coast, propel, spin } from "./move";
import { align, stretch, turnPages } from "./pose";
import { follow, orbit } from "./tether";
import { collide, markStart } from "./walls";

/** Where scripts have their say within a step. */
export interface StepHooks {
  /** Applies the options that are functions. */
  callFunctions(chunk: Chunk): void;
  beforeMove(chunk: Chunk): void;
  afterMove(chunk: Chunk): void;
}

export interface PipelineParts {
  store: ParticleStore;
  site: Site;
  curves: Curves;
  textures: TextureSet;
  hooks: StepHooks;
  events: ParticleEvents;
}

/** The order of the stages. A stage runs only where its feature is in use. */
export class Pipeline {
  constructor(private readonly parts: PipelineParts) {}

  /** Takes a chunk through one step. */
  step(chunk: Chunk): void {
    const { store, site, curves, hooks } = this.parts;
    age(store, curves, chunk);
    chunk.releaseHolds();
    if (site.settings.walls || site.settings.motionPath) markStart(store, chunk);
    hooks.callFunctions(chunk);
    hooks.beforeMove(chunk);
    this.move(chunk);
    this.confine(chunk);
    this.pose(chunk);
    hooks.afterMove(chunk);
  }

  /** Gives new particles the look of their age, without moving them. */
  dress(chunk: Chunk): void {
    const { store, curves, hooks } = this.parts;
    age(store, curves, chunk);
    hooks.callFunctions(chunk);
    this.pose(chunk);
  }

  tether(chunk: Chunk): void {
    const { store, site } = this.parts;
    const { behavior } = site.settings;
    if (behavior === "orbit") orbit(store, site, chunk);
    else if (behavior === "follow" && site.origin.anchored) follow(store, site, chunk);
  }

  private move(chunk: Chunk): void {
    const { store, site, curves } = this.parts;
    const { settings } = site;
    const launch = store.existingColumn(LAUNCH);
    const isTethered = settings.behavior === "orbit" || settings.behavior === "follow";
    if (isTethered || chunk.anyHeld || launch || settings.gravity || settings.drag || settings.attractors.length || curves.spin) {
      spin(store, curves, chunk);
      this.tether(chunk);
      if (settings.attractors.length) attract(store, site, chunk);
      accelerate(store, site, curves, chunk);
      if (launch) propel(store, settings, curves, chunk, launch);
    } else coast(store, chunk);
    if (settings.motionPath) followPath(store, site.origin, chunk, settings.motionPath);
    if (settings.turbulence) stir(store, site, chunk, settings.turbulence);
    if (settings.drift.enabled) drift(store, settings, chunk);
  }

  private confine(chunk: Chunk): void {
    const { store, site, events } = this.parts;
    const { settings, viewport } = site;
    const { constraints, walls } = settings;
    // Walls have the last word on a move, but a wrap is a jump that they must not see.
    const isBeforeWalls = constraints.mode === "clamp" || constraints.mode === "bounce";
    if (walls && !isBeforeWalls) collide(store, site, chunk, walls, events);
    if (constraints.mode === "kill") killOutside(store, chunk, viewport.constraintRect());
    else if (constraints.mode !== "none") {
      const rect = viewport.constraintRect();
      keepInside(store, settings, chunk, rect, 0);
      keepInside(store, settings, chunk, rect, 1);
    }
    if (walls && isBeforeWalls) collide(store, site, chunk, walls, events);
  }

  private pose(chunk: Chunk): void {
    const { store, site, textures } = this.parts;
    const { settings } = site;
    if (settings.rotation.alignVelocity || settings.stretch) align(store, chunk);
    if (settings.flipbook) turnPages(store, textures, chunk, settings.flipbook);
    if (settings.stretch) stretch(store, settings, textures, chunk);
  }
}
