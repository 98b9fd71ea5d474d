import type { DisplayObject, Texture } from "pixi.js";
import { PIXI } from "../host/pixi";
import type { Step } from "./step";
import {
  ALPHA,
  BASE_SCALE_X,
  BIRTHS,
  DRAW,
  FADE_IN,
  FADE_OUT,
  FRAME,
  frameIndex,
  LAUNCH,
  LIFETIME,
  MAX_ALPHA,
  ROTATION,
  SCALE_X,
  setFrame,
  SPIN,
  STATE,
  STUCK,
  TINT,
  VELOCITY_X,
  X,
  Y,
  type ParticleStore,
} from "./store";
import { ParticlePoint } from "./particle-point";

/**
 * What scripts are handed from above. The generator enters its own type here, as PIXI's packages do in `GlobalMixins`,
 * so that the options and the particles can pass it on without importing it.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
export interface ScriptTypes<Data, View extends DisplayObject> {}
export type GeneratorOf<Data = unknown, View extends DisplayObject = DisplayObject> = ScriptTypes<Data, View>["generator"];

/** What a particle needs to know beyond its own numbers. */
export interface ParticleHome {
  readonly generator: unknown;
  readonly store: ParticleStore;
  readonly step: Step;
  readonly textures: { readonly frames: readonly Texture[]; bookOf(source: Texture | string): number[] };
  /** With `size`, the stored scale is a width in pixels. */
  readonly isSized: boolean;
  /** The particle whose spawn callbacks are running. */
  readonly newborn: unknown;
}

const SHORTEST_LIFE_MS = 1e-3;
const LONGEST_LIFE_MS = 1e12;

/**
 * One particle as scripts see it: a window on the generator's arrays, made only when a script asks. It is the same
 * object for the particle's whole life, and afterwards it is used for another.
 */
export class Particle<Data = unknown, View extends DisplayObject = DisplayObject> {
  /** A script's own properties. */
  [property: string]: unknown;

  readonly #home: ParticleHome;
  #store: ParticleStore;
  #index = 0;
  #position: ParticlePoint | undefined;
  #scale: ParticlePoint | undefined;
  #movementSpeed: ParticlePoint | undefined;
  #data: Data | undefined;
  #view: View | undefined;

  constructor(home: ParticleHome) {
    this.#home = home;
    this.#store = home.store;
  }

  /** @internal */
  static bind(particle: Particle, store: ParticleStore, index: number): void {
    particle.#store = store;
    particle.#index = index;
  }

  /** @internal */
  static equip(particle: Particle, data: unknown, view: DisplayObject | undefined): void {
    particle.#data = data;
    particle.#view = view;
  }

  get generator(): GeneratorOf<Data, View> {
    return this.#home.generator as GeneratorOf<Data, View>;
  }

  /** What `dataFactory` made; without one, an empty object. */
  get data(): Data {
    return (this.#data ??= {} as Data);
  }
  set data(data: Data) {
    this.#data = data;
  }

  /** What `particleFactory` made. */
  get view(): View {
    return this.#view as View;
  }

  /** Pixels from the corner of the generator's bounds. */
  get x(): number {
    return this.#store.draw[this.#index * DRAW + X];
  }
  set x(x: number) {
    this.#store.draw[this.#index * DRAW + X] = x;
  }
  get y(): number {
    return this.#store.draw[this.#index * DRAW + Y];
  }
  set y(y: number) {
    this.#store.draw[this.#index * DRAW + Y] = y;
  }
  get position(): ParticlePoint {
    return (this.#position ??= new ParticlePoint(this, "position"));
  }
  set position(point: { x: number; y: number }) {
    this.position.copyFrom(point);
  }

  /** In radians. */
  get rotation(): number {
    return this.#store.draw[this.#index * DRAW + ROTATION];
  }
  set rotation(radians: number) {
    this.#store.draw[this.#index * DRAW + ROTATION] = radians;
  }
  /** In radians a second. */
  get rotationSpeed(): number {
    return this.#store.state[this.#index * STATE + SPIN];
  }
  set rotationSpeed(speed: number) {
    this.#store.state[this.#index * STATE + SPIN] = speed;
  }

  get scaleX(): number {
    return this.#store.draw[this.#index * DRAW + SCALE_X] / this.#perScale();
  }
  set scaleX(scale: number) {
    this.#setScale(0, scale);
  }
  get scaleY(): number {
    return this.#store.draw[this.#index * DRAW + SCALE_X + 1] / this.#perScale();
  }
  set scaleY(scale: number) {
    this.#setScale(1, scale);
  }
  get scale(): ParticlePoint {
    return (this.#scale ??= new ParticlePoint(this, "scale"));
  }
  set scale(scale: number | { x: number; y: number }) {
    if (typeof scale === "number") this.scale.set(scale);
    else this.scale.copyFrom(scale);
  }
  get width(): number {
    return Math.abs(this.scaleX) * this.texture.orig.width;
  }
  set width(width: number) {
    this.scaleX = width / this.texture.orig.width;
  }
  get height(): number {
    return Math.abs(this.scaleY) * this.texture.orig.height;
  }
  set height(height: number) {
    this.scaleY = height / this.texture.orig.height;
  }

  /** In pixels a second. */
  get velocityX(): number {
    return this.#store.state[this.#index * STATE + VELOCITY_X];
  }
  set velocityX(speed: number) {
    this.#setVelocity(0, speed);
  }
  get velocityY(): number {
    return this.#store.state[this.#index * STATE + VELOCITY_X + 1];
  }
  set velocityY(speed: number) {
    this.#setVelocity(1, speed);
  }
  get movementSpeed(): ParticlePoint {
    return (this.#movementSpeed ??= new ParticlePoint(this, "velocity"));
  }
  set movementSpeed(velocity: { x: number; y: number }) {
    this.movementSpeed.copyFrom(velocity);
  }

  /** Set anew on every frame from `maxAlpha`, the fades and the alpha curve. */
  get alpha(): number {
    return this.#store.draw[this.#index * DRAW + ALPHA];
  }
  set alpha(alpha: number) {
    this.#store.draw[this.#index * DRAW + ALPHA] = alpha;
    // Scripts zero it at spawn only to avoid a flash before the fade-in.
    if (alpha > 0 && this.#isNewborn()) this.maxAlpha = alpha;
  }
  get maxAlpha(): number {
    return this.#store.state[this.#index * STATE + MAX_ALPHA];
  }
  set maxAlpha(alpha: number) {
    this.#store.state[this.#index * STATE + MAX_ALPHA] = alpha;
  }

  get tint(): number {
    return this.#store.draw[this.#index * DRAW + TINT];
  }
  set tint(color: number | string | { valueOf(): number }) {
    const isNumber = typeof color === "number" || color instanceof Number;
    this.#store.draw[this.#index * DRAW + TINT] = isNumber
      ? +color & 0xffffff
      : PIXI.Color.shared.setValue(color as string).toNumber();
  }

  get texture(): Texture {
    return this.#home.textures.frames[frameIndex(this.#store.draw[this.#index * DRAW + FRAME])] ?? PIXI.Texture.EMPTY;
  }
  set texture(texture: Texture | string) {
    setFrame(this.#store.draw, this.#index, this.#home.textures.bookOf(texture)[0]);
  }

  get visible(): boolean {
    return this.#store.draw[this.#index * DRAW + FRAME] >= 0;
  }
  set visible(visible: boolean) {
    const frame = frameIndex(this.#store.draw[this.#index * DRAW + FRAME]);
    this.#store.draw[this.#index * DRAW + FRAME] = visible ? frame : -1 - frame;
  }

  /** In milliseconds, like the other times. */
  get lifetime(): number {
    return this.#store.state[this.#index * STATE + LIFETIME];
  }
  set lifetime(lifetime: number) {
    this.#store.state[this.#index * STATE + LIFETIME] =
      lifetime > SHORTEST_LIFE_MS ? Math.min(lifetime, LONGEST_LIFE_MS) : SHORTEST_LIFE_MS;
  }
  get elapsedTime(): number {
    const lived = this.#store.now - this.#store.births[this.#index * BIRTHS];
    return this.#isNewborn() && this.#home.step.isEmitting && lived <= this.#store.now - this.#home.step.since
      ? 0
      : Math.max(0, lived);
  }
  set elapsedTime(elapsed: number) {
    this.#store.births[this.#index * BIRTHS] = this.#store.now - (elapsed || 0);
  }
  /** The share of its life that has passed, from 0 to 1. */
  get time(): number {
    return Math.min(1, this.elapsedTime / this.lifetime);
  }
  set time(share: number) {
    this.elapsedTime = share * this.lifetime;
  }
  get fadeInDuration(): number {
    return this.#store.state[this.#index * STATE + FADE_IN];
  }
  set fadeInDuration(duration: number) {
    this.#store.state[this.#index * STATE + FADE_IN] = duration;
  }
  get fadeOutDuration(): number {
    return this.#store.state[this.#index * STATE + FADE_OUT];
  }
  set fadeOutDuration(duration: number) {
    this.#store.state[this.#index * STATE + FADE_OUT] = duration;
  }

  #isNewborn(): boolean {
    return this.#home.newborn === this;
  }

  #perScale(): number {
    return this.#home.isSized ? this.texture.orig.width : 1;
  }

  #setScale(axis: number, scale: number): void {
    const stored = scale * this.#perScale();
    this.#store.draw[this.#index * DRAW + SCALE_X + axis] = stored;
    if (this.#isNewborn()) this.#store.state[this.#index * STATE + BASE_SCALE_X + axis] = stored;
  }

  #setVelocity(axis: number, speed: number): void {
    const index = this.#index;
    const launch = this.#store.existingColumn(LAUNCH);
    const stuck = this.#store.existingColumn(STUCK);
    const factor = launch ? launch[3 * index + 2] : 1;
    // At birth, or where the speed curve is at 0, the velocity is the one that the curve multiplies.
    const isLaunch = this.#isNewborn() || Math.abs(factor) < 1e-6;
    if (launch) launch[3 * index + axis] = isLaunch ? speed : speed / factor;
    if (stuck && speed) stuck[index] = 0;
    this.#store.state[index * STATE + VELOCITY_X + axis] = isLaunch ? speed * factor : speed;
  }
}
