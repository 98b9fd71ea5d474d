import type { Simulation } from "../simulation";
import { age } from "./age";
import type { Chunk } from "./chunk";
import { keepInside, killOutside } from "./constraints";
import { attract, drift, stir } from "./forces";
import { followPath } from "./motion-path";
import { accelerate, coast, LAUNCH, propel, spin } from "./move";
import { align, stretch, turnPages } from "./pose";
import { follow, orbit } from "./tether";
import { collide, markStart } from "./walls";

/** Takes a chunk through one step. A stage runs only where its feature is in use. */
export function stepChunk(simulation: Simulation, chunk: Chunk): void {
  const { settings, scripts } = simulation;
  age(simulation, chunk);
  releaseHolds(chunk);
  if (settings.walls || settings.motionPath) markStart(simulation, chunk);
  if (scripts.runBeforeMove) scripts.beforeMove(chunk);
  move(simulation, chunk);
  confine(simulation, chunk);
  pose(simulation, chunk);
  if (scripts.runAfterMove) scripts.afterMove(chunk);
}

/** Gives new particles the look of their age, without moving them. */
export function dressChunk(simulation: Simulation, chunk: Chunk): void {
  age(simulation, chunk);
  if (simulation.scripts.hasFunctions) simulation.scripts.callFunctions(chunk);
  pose(simulation, chunk);
}

export function tether(simulation: Simulation, chunk: Chunk): void {
  const { behavior } = simulation.settings;
  if (behavior === "orbit") orbit(simulation, chunk);
  else if (behavior === "follow" && simulation.origin.anchored) follow(simulation, chunk);
}

export function releaseHolds(chunk: Chunk): void {
  if (chunk.anyHeld) chunk.held.fill(0);
  chunk.anyHeld = false;
}

function move(simulation: Simulation, chunk: Chunk): void {
  const { settings, curves, store } = simulation;
  const launch = store.existingColumn(LAUNCH);
  const isTethered = settings.behavior === "orbit" || settings.behavior === "follow";
  if (isTethered || chunk.anyHeld || launch || settings.gravity || settings.drag || settings.attractors.length || curves.spin) {
    spin(simulation, chunk);
    tether(simulation, chunk);
    if (settings.attractors.length) attract(simulation, chunk);
    accelerate(simulation, chunk);
    if (launch) propel(simulation, chunk, launch);
  } else coast(simulation, chunk);
  if (settings.motionPath) followPath(simulation, chunk, settings.motionPath);
  if (settings.turbulence) stir(simulation, chunk, settings.turbulence);
  if (settings.drift.enabled) drift(simulation, chunk);
}

function confine(simulation: Simulation, chunk: Chunk): void {
  const { constraints, walls } = simulation.settings;
  // Walls have the last word on a move, but a wrap is a jump that they must not see.
  const isBeforeWalls = constraints.mode === "clamp" || constraints.mode === "bounce";
  if (walls && !isBeforeWalls) collide(simulation, chunk, walls);
  if (constraints.mode === "kill") killOutside(simulation, chunk, simulation.viewport.constraintRect());
  else if (constraints.mode !== "none") {
    const rect = simulation.viewport.constraintRect();
    keepInside(simulation, chunk, rect, 0);
    keepInside(simulation, chunk, rect, 1);
  }
  if (walls && isBeforeWalls) collide(simulation, chunk, walls);
}

function pose(simulation: Simulation, chunk: Chunk): void {
  const { settings } = simulation;
  if (settings.rotation.alignVelocity || settings.stretch) align(simulation, chunk);
  if (settings.flipbook) turnPages(simulation, chunk, settings.flipbook);
  if (settings.stretch) stretch(simulation, chunk);
}
