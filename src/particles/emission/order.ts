import type { Rect } from "../../math/geometry";
import type { SampleMode } from "../../math/sampling";
import type { Place } from "../areas/place";
import type { Site } from "../site";
import type { Book } from "../texture-set";

/** Each way of spawning numbers its particles apart, so that one never shifts the random numbers of another. */
export const MANUAL = 1;
export const STREAM = 2;
export const BATCH = 3;
export const FILL = 4;
export const OFFSPRING = 5;

/** What to spawn. It is filled in and reused, because numbers passed by themselves would be boxed. */
export class SpawnOrder {
  /** The number of the next particle. */
  serial = 0;
  birth = 0;
  /** A rectangle in the generator's coordinates; it wins over `place`. */
  rect: Rect | undefined;
  place: Place | undefined;
  /** Whether `x` and `y`, in scene coordinates, stand in for the anchor. */
  positioned = false;
  x = 0;
  y = 0;
  sampleMode: SampleMode = "interior";
  book: Book | undefined;
  mixedAges = false;
  probability = 1;
  /** How far this particle's area and launch are turned from those of the first in its wave, in radians. */
  turn = 0;

  constructor(readonly kind: number) {}

  /** Points it at where a generator spawns by default. */
  aimAt({ settings, viewport, origin, area }: Site): void {
    const isAmbient = settings.mode === "ambient";
    this.rect = isAmbient ? viewport.budget : undefined;
    this.place = isAmbient ? undefined : area?.resolve(origin);
    this.sampleMode = settings.sampleMode;
  }

  aimLike({ rect, place, sampleMode, probability }: SpawnOrder): void {
    this.rect = rect;
    this.place = place;
    this.sampleMode = sampleMode;
    this.probability = probability;
  }
}
