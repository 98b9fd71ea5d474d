import type { Point as PixiPoint } from "pixi.js";
import { PIXI } from "../host/pixi";
import type { Point } from "../math/geometry";

type Axes = Record<"x" | "y" | "scaleX" | "scaleY" | "velocityX" | "velocityY", number>;

/** Two numbers of a particle, with the members of a PIXI point. */
export class ParticlePoint implements Point {
  readonly #particle: Axes;
  readonly #kind: "position" | "scale" | "velocity";

  constructor(particle: Axes, kind: "position" | "scale" | "velocity") {
    this.#particle = particle;
    this.#kind = kind;
  }

  get x(): number {
    return this.#kind === "position"
      ? this.#particle.x
      : this.#kind === "scale"
        ? this.#particle.scaleX
        : this.#particle.velocityX;
  }

  set x(x: number) {
    if (this.#kind === "position") this.#particle.x = x;
    else if (this.#kind === "scale") this.#particle.scaleX = x;
    else this.#particle.velocityX = x;
  }

  get y(): number {
    return this.#kind === "position"
      ? this.#particle.y
      : this.#kind === "scale"
        ? this.#particle.scaleY
        : this.#particle.velocityY;
  }

  set y(y: number) {
    if (this.#kind === "position") this.#particle.y = y;
    else if (this.#kind === "scale") this.#particle.scaleY = y;
    else this.#particle.velocityY = y;
  }

  set(x = 0, y = x): this {
    this.x = x;
    this.y = y;
    return this;
  }

  copyFrom({ x, y }: Point): this {
    return this.set(x, y);
  }

  copyTo<Target extends { set(x: number, y: number): unknown }>(target: Target): Target {
    target.set(this.x, this.y);
    return target;
  }

  equals({ x, y }: Point): boolean {
    return this.x === x && this.y === y;
  }

  clone(): PixiPoint {
    return new PIXI.Point(this.x, this.y);
  }

  toJSON(): Point {
    return { x: this.x, y: this.y };
  }
}
