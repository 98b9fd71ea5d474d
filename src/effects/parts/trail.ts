import type { Graphics } from "pixi.js";
import type { Point } from "../../math/geometry";
import { isObject, type PlainObject } from "../../math/objects";
import { toSeed } from "../../math/random";
import type { ComponentContext, Gate } from "../context";
import { Emitter, withoutUnset } from "./emitter";
import { WallWatch, type FlightGround } from "./flight-ground";
import type { Step } from "./step";
import { drawGround } from "./wall-clip";
import { TRAIL_DEFAULTS } from "./trail-options";

/** Particles that a projectile leaves behind. Their direction of 0 is the direction of flight. */
export class Trail extends Emitter {
  #isFlying = true;
  #clip?: Graphics;

  static allOf(
    context: ComponentContext,
    projectile: Step,
    gate: Gate,
    ground: FlightGround | undefined,
    aboveLighting?: boolean | null,
  ): Trail[] {
    const written = isObject(context.resolved.projectile) ? context.resolved.projectile.trail : undefined;
    return [written ?? []].flat().map((trail, index) => {
      const anchor = { x: 0, y: 0, elevation: 0 };
      const ahead = { x: 1, y: 0 };
      const given = withoutUnset(trail);
      const rate = isObject(given.emission) && given.emission.interval != null ? { spawnRate: undefined } : {};
      const watch = ground && given.mask == null ? new WallWatch(ground) : undefined;
      const options = {
        ...TRAIL_DEFAULTS,
        ...rate,
        seed: toSeed(context.seed, index),
        ...withoutUnset({ aboveLighting }),
        ...given,
        anchor,
        aimAt: ahead,
      };
      return new Trail(context, gate, options, projectile, anchor, ahead, watch);
    });
  }

  private constructor(
    context: ComponentContext,
    gate: Gate,
    options: PlainObject,
    private readonly projectile: Step,
    private readonly anchor: Point & { elevation: number },
    private readonly ahead: Point,
    private readonly watch?: WallWatch,
  ) {
    super(context, gate, options);
  }

  override destroy(): void {
    super.destroy();
    if (this.#clip && !this.#clip.destroyed) this.#clip.destroy();
  }

  protected override begin(): void {
    this.#keepUp();
    super.begin();
  }

  protected override update(deltaMS: number): void {
    this.#keepUp();
    super.update(deltaMS);
    this.#keepWithinWalls();
    if (!this.#isFlying || !this.projectile.isOver) return;
    this.#isFlying = false;
    this.generator.stop();
  }

  #keepWithinWalls(): void {
    const { watch, generator, options } = this;
    const { particlesContainer: container } = generator;
    if (!watch || !container || this.#clip) return;
    // These draw outside the particles' bounds, or move the container out of the scene's coordinates.
    const isUnbounded = (options.altitude ?? options.blur ?? options.container) != null;
    if (isUnbounded || watch.hasComeNear(container)) generator.mask = this.#clip = drawGround(watch.ground.polygons);
  }

  /** It stays just beneath the projectile, which hides where its particles are born. */
  #keepUp(): void {
    const { container, state } = this.projectile;
    this.anchor.x = container.x;
    this.anchor.y = container.y;
    this.anchor.elevation = container.elevation;
    this.ahead.x = container.x + Math.cos(state.heading);
    this.ahead.y = container.y + Math.sin(state.heading);
    this.placeAt({ sortLayer: container.sortLayer, sort: Math.floor(container.sort) - 0.5 });
  }
}
