import type { DisplayObject } from "pixi.js";
import type { Point } from "../math/geometry";

const AXES = ["x", "y"] as const;

const targets = new WeakMap<DisplayObject, ShakenTarget>();

/** Where a shaken object rests. Shakes that take over from one another share it. */
export class ShakenTarget {
  /** The shake that moves the object now. */
  shake?: { stop(options: { snap: boolean; release: boolean }): void };
  readonly offset: Point = { x: 0, y: 0 };
  readonly #rest: Point;

  static of(object: DisplayObject): ShakenTarget {
    const target = targets.get(object) ?? new ShakenTarget(object);
    targets.set(object, target);
    return target;
  }

  private constructor(readonly object: DisplayObject) {
    this.#rest = { x: object.x, y: object.y };
  }

  /** Puts the object this far from its resting place, which follows whatever else has moved it. */
  displace(x: number, y: number): void {
    for (const axis of AXES) {
      const now = this.object[axis];
      const moved = now - (this.#rest[axis] + this.offset[axis]);
      if (moved) this.#rest[axis] = isRound(now) ? now : this.#rest[axis] + (isRound(moved) ? round(moved) : moved);
      this.offset[axis] = axis === "x" ? x : y;
      this.object[axis] = this.#rest[axis] + this.offset[axis];
    }
  }

  release(): void {
    if (!this.shake) targets.delete(this.object);
  }
}

function round(value: number): number {
  return Math.round(value * 1000) / 1000;
}

/**
 * A shaken position is never a round number. So a round one was assigned, as when the window is resized, and is
 * the new resting place itself; any other was added to, and still holds the shake's offset.
 */
function isRound(value: number): boolean {
  return Math.abs(value - round(value)) < 1e-9;
}
