import type { Renderer } from "pixi.js";
import { tabulate, type Curve } from "../../math/curve";
import { screensOf } from "../../runtime/drawing";
import { scaleAxis, speedOf } from "../curves";
import type { Settings } from "../options/settings";
import type { Value } from "../options/values";
import type { Site } from "../site";
import type { Painter } from "./painter";

/** Handing this many particles to the GPU once more costs about as much as painting the screen. */
const PARTICLES_PER_SCREEN = 20_000;

const peaks = new WeakMap<Curve, number>();

function findPeak(curve: Curve): number {
  const peak = Math.max(...tabulate(curve).map((value, index) => (index % 2 ? 0 : Math.abs(value))));
  peaks.set(curve, peak);
  return peak;
}

function peakOf(curve: Curve | undefined): number {
  return curve ? (peaks.get(curve) ?? findPeak(curve)) : 1;
}

/** The most that a value comes to, in either direction. */
function largest({ min, max, curve }: Value): number {
  return Math.max(Math.abs(min), Math.abs(max)) * peakOf(curve);
}

/** The speed that no particle exceeds, in the generator's units. */
function topSpeed(settings: Settings): number {
  const { velocity, gravity, attractors, lifetime, drag } = settings;
  const speed = speedOf(settings);
  const launch = speed ? largest(speed) : velocity && "x" in velocity ? largest(velocity.x) + largest(velocity.y) : 0;
  let pull = gravity ? (Math.abs(gravity.x) + Math.abs(gravity.y)) * peakOf(gravity.curve) : 0;
  for (let index = 0; index < attractors.length; index++)
    pull += Math.abs(attractors[index].strength) + Math.abs(attractors[index].swirl);
  return launch + pull * Math.min(lifetime.max / 1000, 1 / drag);
}

/** What painting a generator's particles costs at most, by its options. No particle is looked at, so it holds wherever they are moved. */
export class Footprint {
  private revision = -1;
  /** In the generator's units; without `size`, 0. */
  private size = 0;
  private streak = 0;
  private scaleX = 1;
  private scaleY = 1;

  screens({ settings, origin }: Site, painter: Painter, renderer: Renderer): number {
    if (settings.revision !== this.revision) this.read(settings);
    const { a, b, c, d } = painter.worldTransform;
    const zoom = Math.sqrt(Math.abs(a * d - b * c));
    const side = Math.SQRT2 * painter.reach * (settings.size ? this.size * origin.unit : 1) * zoom;
    const longest = renderer.screen.width + renderer.screen.height;
    const width = Math.min(longest, side * this.scaleX + this.streak * origin.unit * zoom);
    const height = Math.min(longest, side * this.scaleY);
    return painter.count * (screensOf(width * height, renderer) + Math.max(0, painter.passes - 1) / PARTICLES_PER_SCREEN);
  }

  private read(settings: Settings): void {
    this.revision = settings.revision;
    this.size = settings.size ? largest(settings.size) : 0;
    this.streak = settings.stretch && settings.stretch * topSpeed(settings);
    this.scaleX = largest(scaleAxis(settings, "x"));
    this.scaleY = largest(scaleAxis(settings, "y"));
  }
}
