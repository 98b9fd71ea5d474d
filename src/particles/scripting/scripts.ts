import { PIXI } from "../../host/pixi";
import { RADIANS_PER_DEGREE } from "../../math/geometry";
import type { BehaviorContext, CallbackContext, DeathReason } from "../callbacks";
import { scaleAxis, speedOf } from "../curves";
import type { Site } from "../site";
import type { Step } from "../step";
import { LIVES, REASONS, type Chunk } from "../chunk";
import { ALPHA, DRAW, LAUNCH, SCALE_X, SCALE_Y, STATE, VELOCITY_X, VELOCITY_Y, type ParticleStore } from "../store";
import { BehaviorList } from "./behaviors";
import type { Handles } from "./handles";
import type { GeneratorOf, Particle } from "../particle";

/** Calls a generator's callbacks, value functions and behaviours. Without any, no particle gets an object. */
export class Scripts {
  readonly behaviors = new BehaviorList();
  runAtSpawn = false;
  private optionsRunAtSpawn = false;
  private hasFunctions = false;
  private readonly context: CallbackContext;
  private readonly deathContext: CallbackContext & { reason: DeathReason };
  private readonly testContext: CallbackContext & { particle: Particle };
  private readonly behaviorContext: BehaviorContext;
  private readonly velocity = new PIXI.Point();

  constructor(
    generator: GeneratorOf,
    private readonly store: ParticleStore,
    private readonly site: Site,
    private readonly step: Step,
    private readonly handles: Handles,
  ) {
    this.context = { generator };
    this.deathContext = { generator, reason: "lifetime" };
    this.testContext = { generator } as typeof this.testContext;
    this.behaviorContext = {
      generator,
      anchor: { active: false, scene: new PIXI.Point(), local: new PIXI.Point() },
      dt: 0,
      ds: 0,
    };
  }

  readOptions(): void {
    const { settings } = this.site;
    const { alpha, tint, size, rotation, velocity } = settings;
    const scaleFunction = scaleAxis(settings, "x").fn ?? scaleAxis(settings, "y").fn ?? size?.fn;
    this.hasFunctions = Boolean(
      alpha.fn ?? tint.fn ?? scaleFunction ?? rotation.speed?.fn ?? speedOf(settings)?.fn ?? (velocity && "fn" in velocity),
    );
    const needsHandle =
      settings.onSpawn ?? settings.positionTest ?? settings.dataFactory ?? settings.particleFactory ?? settings.shaderClass;
    this.optionsRunAtSpawn = this.hasFunctions || Boolean(needsHandle);
  }

  refresh(): void {
    const { behaviors, behaviorContext } = this;
    this.runAtSpawn = this.optionsRunAtSpawn || behaviors.all.length > 0;
    if (!behaviors.all.length) return;
    const { origin, viewport } = this.site;
    const { anchor } = behaviorContext;
    anchor.active = origin.anchored && origin.active;
    anchor.scene.set(origin.x, origin.y);
    anchor.local.set(origin.x - viewport.bounds.x, origin.y - viewport.bounds.y);
    behaviorContext.dt = this.store.now - this.step.since;
    behaviorContext.ds = behaviorContext.dt / 1000;
  }

  /** Asks `positionTest` about a new particle, and takes it back if it may not be born. */
  admit(index: number): boolean {
    const { settings, viewport } = this.site;
    if (!settings.positionTest) return true;
    const particle = (this.testContext.particle = this.handles.at(index));
    if (settings.positionTest(particle.x + viewport.bounds.x, particle.y + viewport.bounds.y, this.testContext)) return true;
    this.handles.takeBack(index);
    return false;
  }

  welcome(index: number): void {
    const outer = this.handles.newborn;
    const particle = (this.handles.newborn = this.handles.at(index));
    const { all } = this.behaviors;
    this.askVelocity(particle, 0);
    for (let number = 0; number < all.length; number++) {
      all[number].init?.(particle, this.behaviorContext);
      all[number].spawn?.(particle, this.behaviorContext);
    }
    this.site.settings.onSpawn?.(particle, this.context);
    this.handles.newborn = outer;
  }

  beforeMove(chunk: Chunk): void {
    if (!this.behaviors.beforeMove.length) return;
    const { handles } = this;
    for (let index = chunk.from; index < chunk.to && !this.step.halted; index++) {
      const { beforeMove } = this.behaviors;
      if (chunk.fate[index - chunk.from] !== LIVES) continue;
      for (let number = 0; number < beforeMove.length; number++) {
        if (
          beforeMove[number].update?.(handles.at(index), chunk.seconds[index - chunk.from] * 1000, this.behaviorContext) === true
        )
          chunk.hold(index);
      }
    }
  }

  afterMove({ from, to, fate, seconds }: Chunk): void {
    const { handles } = this;
    const { settings } = this.site;
    if (!settings.onUpdate && !this.behaviors.afterMove.length) return;
    for (let index = from; index < to && !this.step.halted; index++) {
      if (fate[index - from] !== LIVES) continue;
      const particle = handles.at(index);
      const { afterMove } = this.behaviors;
      for (let number = 0; number < afterMove.length; number++)
        afterMove[number].update?.(particle, seconds[index - from] * 1000, this.behaviorContext);
      settings.onUpdate?.(particle, this.context);
    }
  }

  farewell(index: number, fate: number): void {
    const { handles } = this;
    const { settings } = this.site;
    if (this.step.halted) return;
    this.deathContext.reason = REASONS[fate];
    settings.onDeath?.(handles.at(index), this.deathContext);
    handles.recycleView(index);
  }

  callFunctions({ from, to, seconds, fate, since }: Chunk): void {
    if (!this.hasFunctions) return;
    const { store, handles } = this;
    const { settings } = this.site;
    const { alpha, tint, size, rotation } = settings;
    const x = scaleAxis(settings, "x").fn;
    const y = scaleAxis(settings, "y").fn;
    const speed = speedOf(settings)?.fn;
    for (let index = from; index < to && !this.step.halted; index++) {
      if (fate[index - from] !== LIVES) continue;
      const particle = handles.at(index);
      const deltaMS = seconds[index - from] * 1000;
      const opacity = alpha.fn?.(particle, deltaMS) ?? 1;
      const width = size?.fn?.(particle, deltaMS) ?? 1;
      const scaleX = x?.(particle, deltaMS) ?? 1;
      const scaleY = x === y ? scaleX : (y?.(particle, deltaMS) ?? 1);
      store.draw[index * DRAW + ALPHA] *= opacity;
      store.draw[index * DRAW + SCALE_X] *= scaleX * width;
      store.draw[index * DRAW + SCALE_Y] *= scaleY * width;
      if (tint.fn) particle.tint = tint.fn(particle, deltaMS) ?? particle.tint;
      if (rotation.speed?.fn) particle.rotationSpeed = (rotation.speed.fn(particle, deltaMS) || 0) * RADIANS_PER_DEGREE;
      if (speed) this.setSpeed(index, speed(particle, deltaMS) || 0);
      // At spawn, `welcome` has asked already, and `onSpawn` may have changed the answer since.
      if (since < Infinity) this.askVelocity(particle, deltaMS);
    }
  }

  private setSpeed(index: number, speed: number): void {
    const { store } = this;
    const launch = store.column(LAUNCH);
    store.state[index * STATE + VELOCITY_X] += launch[3 * index] * (speed - launch[3 * index + 2]);
    store.state[index * STATE + VELOCITY_Y] += launch[3 * index + 1] * (speed - launch[3 * index + 2]);
    launch[3 * index + 2] = speed;
  }

  private askVelocity(particle: Particle, deltaMS: number): void {
    const { settings, origin } = this.site;
    if (!settings.velocity || !("fn" in settings.velocity)) return;
    const out = this.velocity.set(particle.velocityX / origin.unit, particle.velocityY / origin.unit);
    const returned = settings.velocity.fn(particle, deltaMS, out);
    // An arrow function that ends in an assignment returns a number.
    const answer = typeof returned === "object" && returned ? returned : out;
    particle.velocityX = answer.x * origin.unit || 0;
    particle.velocityY = answer.y * origin.unit || 0;
  }
}
