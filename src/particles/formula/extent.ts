import type { Bounds } from "pixi.js";
import { moment, type Formula } from "./formula";
import { LIFE, PLACE, RECORD, SCALE, VELOCITY } from "./record";

/** The least and the most of what some particles were born with. */
class Extremes {
  left = Infinity;
  right = -Infinity;
  top = Infinity;
  bottom = -Infinity;
  /** Of the velocity. They take in 0, since the youngest have not moved yet. */
  leftward = 0;
  rightward = 0;
  upward = 0;
  downward = 0;
  scale = 0;
  longestLife = 0;
  firstBirth = Infinity;
  lastEnd = -Infinity;

  clear(): void {
    this.left = this.top = this.firstBirth = Infinity;
    this.right = this.bottom = this.lastEnd = -Infinity;
    this.leftward = this.rightward = this.upward = this.downward = this.scale = this.longestLife = 0;
  }
}

/** How far a particle's corners lie from it. */
export interface Reach {
  /** At scale 1. */
  readonly reach: number;
  /** For each pixel that it is stretched by. */
  readonly stretchReach: number;
}

interface Records {
  readonly records: Float32Array;
  readonly births: Float64Array;
  readonly now: number;
  readonly first: number;
  readonly span: number;
}

/**
 * A box that holds all particles in flight. Each is visited once, and only when the box is asked for. It follows an
 * emitter that moves, within two lifetimes.
 */
export class Extent {
  /** How many of the youngest records it has not taken in. */
  unmeasured = 0;
  private older = new Extremes();
  private newer = new Extremes();

  extend(bounds: Bounds, flight: Records, formula: Formula, reach: Reach): void {
    if (this.unmeasured >= flight.span) for (const half of [this.older, this.newer]) half.clear();
    this.forget(flight);
    if (this.unmeasured) this.add(flight, Math.min(this.unmeasured, flight.span));
    this.unmeasured = 0;
    extendBy(this.older, bounds, flight, formula, reach);
    extendBy(this.newer, bounds, flight, formula, reach);
  }

  /** Takes in the youngest `count` records. */
  private add({ records, births, first, span }: Records, count: number): void {
    const { newer } = this;
    let { left, right, top, bottom, leftward, rightward, upward, downward, scale, longestLife, firstBirth, lastEnd } = newer;
    for (let slot = (first + span - count) % births.length; count > 0; count--, slot = slot + 1 < births.length ? slot + 1 : 0) {
      const at = slot * RECORD;
      const x = records[at + PLACE];
      const y = records[at + PLACE + 1];
      const velocityX = records[at + VELOCITY];
      const velocityY = records[at + VELOCITY + 1];
      const scaleX = Math.abs(records[at + SCALE]);
      const scaleY = Math.abs(records[at + SCALE + 1]);
      const lifetime = records[at + LIFE];
      const birth = births[slot];
      if (x < left) newer.left = left = x;
      if (x > right) newer.right = right = x;
      if (y < top) newer.top = top = y;
      if (y > bottom) newer.bottom = bottom = y;
      if (velocityX < leftward) newer.leftward = leftward = velocityX;
      if (velocityX > rightward) newer.rightward = rightward = velocityX;
      if (velocityY < upward) newer.upward = upward = velocityY;
      if (velocityY > downward) newer.downward = downward = velocityY;
      if (scaleX > scale) newer.scale = scale = scaleX;
      if (scaleY > scale) newer.scale = scale = scaleY;
      if (lifetime > longestLife) newer.longestLife = longestLife = lifetime;
      if (birth < firstBirth) newer.firstBirth = firstBirth = birth;
      if (birth + lifetime > lastEnd) newer.lastEnd = lastEnd = birth + lifetime;
    }
  }

  /** Drops the older half once all of it has ended. */
  private forget({ now }: Records): void {
    const { older } = this;
    if (older.lastEnd > now) return;
    older.clear();
    this.older = this.newer;
    this.newer = older;
  }
}

function extendBy(born: Extremes, bounds: Bounds, { now }: Records, formula: Formula, frames: Reach): void {
  if (born.lastEnd <= now) return;
  const { gravityX, gravityY, drift, wrap, stretch, curves } = formula;
  const { peakScale, leastSpeed, mostSpeed } = curves;
  const seconds = (moment.seconds = Math.max(0, Math.min(born.longestLife, now - born.firstBirth)) / 1000);
  moment.share = moment.key = 0;
  formula.solve();
  const { fall } = moment;
  const ahead = curves.speed ? seconds * mostSpeed : moment.glide;
  const behind = seconds * leastSpeed;
  const launch =
    (Math.max(-born.leftward, born.rightward) + Math.max(-born.upward, born.downward)) * Math.max(mostSpeed, -leastSpeed);
  const speed = launch + (Math.abs(gravityX) + Math.abs(gravityY)) * seconds;
  const pad = frames.reach * born.scale * peakScale + frames.stretchReach * stretch * speed;
  if (wrap) return bounds.addFramePad(wrap.x, wrap.y, wrap.x + wrap.width, wrap.y + wrap.height, pad, pad);
  bounds.addFramePad(
    born.left + Math.min(born.leftward * ahead, born.rightward * behind) + Math.min(0, gravityX * fall),
    born.top + Math.min(born.upward * ahead, born.downward * behind) + Math.min(0, gravityY * fall),
    born.right + Math.max(born.rightward * ahead, born.leftward * behind) + Math.max(0, gravityX * fall),
    born.bottom + Math.max(born.downward * ahead, born.upward * behind) + Math.max(0, gravityY * fall),
    pad + drift,
    pad + drift,
  );
}
