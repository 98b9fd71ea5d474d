import type { DisplayObject, Point } from "pixi.js";
import type { DeathReason } from "./chunk";
import type { GeneratorOf, Particle } from "./particle";

export type { DeathReason };
export type BehaviorOrder = "initial" | "normal" | "late";

export interface CallbackContext<Data = unknown, View extends DisplayObject = DisplayObject> {
  generator: GeneratorOf<Data, View>;
}

export interface BehaviorContext<Data = unknown, View extends DisplayObject = DisplayObject> extends CallbackContext<Data, View> {
  anchor: { active: boolean; scene: Point; local: Point };
  /** The frame's length in milliseconds. */
  dt: number;
  /** The frame's length in seconds. */
  ds: number;
}

/** Contexts are reused from call to call: copy what you keep. */
export interface Callbacks<Data = unknown, View extends DisplayObject = DisplayObject> {
  /** Gets a candidate in scene coordinates, and returns whether a particle may be born there. */
  positionTest: (x: number, y: number, context: CallbackContext<Data, View> & { particle: Particle<Data, View> }) => boolean;
  onSpawn: (particle: Particle<Data, View>, context: CallbackContext<Data, View>) => void;
  onUpdate: (particle: Particle<Data, View>, context: CallbackContext<Data, View>) => void;
  onDeath: (particle: Particle<Data, View>, context: CallbackContext<Data, View> & { reason: DeathReason }) => void;
  onTick: (deltaMS: number, generator: GeneratorOf<Data, View>) => void;
}

export interface BehaviorHooks<Data = unknown, View extends DisplayObject = DisplayObject> {
  /** `initial` and `normal` run before a particle moves, `late` after. Default `normal`. */
  readonly order?: BehaviorOrder;
  /** pixi-particle-system's name for `order`. */
  readonly updateOrder?: BehaviorOrder;
  /** Called once, when the behaviour joins a generator. */
  initialize?(generator: GeneratorOf<Data, View>): void;
  /** Called for each new particle. */
  init?(particle: Particle<Data, View>, context: BehaviorContext<Data, View>): void;
  /** Foundry's name for `init`. */
  spawn?(particle: Particle<Data, View>, context: BehaviorContext<Data, View>): void;
  /** Returning true before the particle moves takes over its movement for this frame. */
  update?(particle: Particle<Data, View>, deltaMS: number, context: BehaviorContext<Data, View>): boolean | void;
  applyConfig?(config: unknown): void;
  getConfig?(): unknown;
}
