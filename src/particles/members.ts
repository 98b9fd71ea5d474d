import type { Container, DisplayObject, Rectangle, Texture } from "pixi.js";
import { DEFAULT_SORT_LAYER, sceneLayer } from "../host/layers";
import { RADIANS_PER_DEGREE } from "../math/geometry";
import { isPlainObject } from "../math/objects";
import type { Range } from "../schema/kinds";
import type { Callbacks } from "./callbacks";
import type { GeneratorInput } from "./options/schema";
import { DEFAULT_SPAWN_RATE, FRAMES_PER_SECOND, type Settings } from "./options/settings";
import type { Run } from "./run";

type Given<Key extends keyof GeneratorInput> = GeneratorInput[Key];
type Hook<Data, View extends DisplayObject, Name extends keyof Callbacks> = Callbacks<Data, View>[Name] | null;

/** Members that hold one option each, by Foundry's name for the member and the option's own. */
const SAME_NAME = [
  "mode",
  "anchor",
  "anchorPoint",
  "anchorOffset",
  "aimAt",
  "direction",
  "particleAnchor",
  "shaderClass",
  "sampleMode",
  "positionTest",
  "velocity",
  "rotation",
  "drift",
  "orbit",
  "follow",
  "gravity",
  "drag",
  "sort",
  "reveal",
  "clip",
  "constraints",
  "onSpawn",
  "onUpdate",
  "onDeath",
  "onTick",
] as const;
const RENAMED = {
  maxParticles: "count",
  initialBatch: "initial",
  manualSpawning: "manual",
  spawnProbability: "probability",
  blendMode: "blend",
  blurOptions: "blur",
  alphaRange: "alpha",
  particleLifetime: "lifetime",
} as const;

/** The simulation reads these very objects on every frame. */
const READ_IN_PLACE = ["anchor", "aimAt", "clip", "constraints"];

/** The members of Foundry's generator. Writing one is `configure` with its option, so it is checked and takes effect at once. */
export abstract class GeneratorMembers<Data, View extends DisplayObject> {
  declare mode: Settings["mode"];
  declare anchor: Given<"anchor">;
  declare anchorPoint: Settings["anchorPoint"];
  declare anchorOffset: Settings["anchorOffset"];
  declare aimAt: Given<"aimAt">;
  /** In degrees. */
  declare direction: number;
  declare particleAnchor: Settings["particleAnchor"];
  declare shaderClass: Settings["shaderClass"];
  declare sampleMode: Settings["sampleMode"];
  declare velocity: Given<"velocity">;
  declare rotation: Settings["rotation"];
  declare drift: Settings["drift"];
  declare orbit: Settings["orbit"];
  declare follow: Settings["follow"];
  declare gravity: Given<"gravity">;
  declare drag: number;
  declare sort: number;
  declare reveal: boolean;
  declare clip: Settings["clip"];
  declare constraints: Settings["constraints"];
  declare maxParticles: number;
  declare initialBatch: number;
  declare manualSpawning: boolean;
  declare spawnProbability: number;
  declare blendMode: number;
  declare blurOptions: Settings["blur"];
  declare alphaRange: Range;
  declare particleLifetime: NonNullable<Given<"lifetime">>;
  declare positionTest: Hook<Data, View, "positionTest">;
  declare onSpawn: Hook<Data, View, "onSpawn">;
  declare onUpdate: Hook<Data, View, "onUpdate">;
  declare onDeath: Hook<Data, View, "onDeath">;
  declare onTick: Hook<Data, View, "onTick">;

  static {
    for (const [member, option] of [...SAME_NAME.map((name) => [name, name] as const), ...Object.entries(RENAMED)]) {
      Object.defineProperty(this.prototype, member, {
        configurable: true,
        get(this: GeneratorMembers<unknown, DisplayObject>) {
          return this.read(option);
        },
        set(this: GeneratorMembers<unknown, DisplayObject>, value: unknown) {
          this.change({ [option]: value ?? null });
        },
      });
    }
  }

  /** @internal */
  protected abstract readonly run: Run;
  protected abstract change(changes: GeneratorInput): void;

  private get settings(): Settings {
    return this.run.simulation.settings;
  }

  /** In scene coordinates. Particles count their position from its corner. */
  get bounds(): Rectangle {
    return this.run.simulation.site.viewport.bounds;
  }
  get _bounds(): Rectangle {
    return this.bounds;
  }
  get viewRectLocal(): Rectangle {
    return this.freshViewport().view;
  }
  get budgetRectLocal(): Rectangle {
    return this.freshViewport().budget;
  }
  get viewport(): Settings["viewport"] {
    return this.settings.viewport;
  }

  /** The number of particles that automatic spawning aims for now. */
  get adjustedMaxParticles(): number {
    this.freshViewport();
    return this.run.simulation.schedule.target;
  }

  get container(): Container | null {
    return this.settings.container ?? sceneLayer(this.settings.aboveLighting) ?? null;
  }
  set container(container: Container | null) {
    this.change({ container });
  }

  /** Null after a hard stop. */
  get particlesContainer(): Container | null {
    return this.run.state === "new" ? this.run.ensureDisplay() : (this.run.display ?? null);
  }

  get spawnArea(): Given<"area"> {
    return this.settings.source.area ?? null;
  }
  set spawnArea(area: Given<"area">) {
    this.change({ area: area ?? null });
  }
  /** Its name in V14's early builds. */
  get _spawnArea(): Given<"area"> {
    return this.spawnArea;
  }
  set _spawnArea(area: Given<"area">) {
    this.spawnArea = area;
  }
  get mask(): Given<"mask"> {
    return this.settings.source.mask ?? null;
  }
  set mask(mask: Given<"mask">) {
    this.change({ mask: mask ?? null });
  }
  get textures(): Texture[] {
    return this.run.simulation.textures.listedTextures();
  }
  set textures(textures: NonNullable<Given<"textures">>) {
    this.change({ textures });
  }

  get spawnRate(): number {
    return this.settings.spawnRate ?? DEFAULT_SPAWN_RATE;
  }
  set spawnRate(spawnRate: number) {
    this.change({ spawnRate });
  }
  get maxParticlesPerFrame(): number {
    return this.spawnRate / FRAMES_PER_SECOND;
  }
  set maxParticlesPerFrame(perFrame: number) {
    this.change({ perFrame });
  }

  get fadeInDuration(): number {
    return this.settings.fade.in;
  }
  set fadeInDuration(duration: number) {
    this.change({ fade: { ...this.settings.fade, in: duration } });
  }
  get fadeOutDuration(): number {
    return this.settings.fade.out;
  }
  set fadeOutDuration(duration: number) {
    this.change({ fade: { ...this.settings.fade, out: duration } });
  }
  get scaleRange(): Range {
    return this.read("scale") as Range;
  }
  set scaleRange(scale: Range) {
    this.change({ scale });
  }

  /** In radians a second, unlike the option. */
  get rotationSpeed(): number {
    const { min = 0, max = 0 } = this.settings.rotation.speed ?? {};
    return ((min + max) / 2) * RADIANS_PER_DEGREE;
  }
  set rotationSpeed(speed: number) {
    this.change({ rotationSpeed: speed / RADIANS_PER_DEGREE });
  }

  /** Without the option it is the anchor's, or else that of the floor in view. */
  get elevation(): number {
    return this.run.simulation.site.elevation;
  }
  set elevation(elevation: number | null) {
    this.change({ elevation });
  }
  get sortLayer(): number {
    return this.settings.sortLayer ?? DEFAULT_SORT_LAYER;
  }
  set sortLayer(sortLayer: number) {
    this.change({ sortLayer });
  }

  /** An option with parts is given in a form that can be written back, and writing one of its parts changes the option. */
  private read(option: keyof GeneratorInput & keyof Settings): unknown {
    const parsed = this.settings[option] ?? null;
    if (!isPlainObject(parsed) || READ_IN_PLACE.includes(option)) return parsed;
    const given: unknown = this.settings.source[option];
    const { curve, ...parts } = parsed as Record<string, unknown>;
    return new Proxy(Object.assign(parts, isPlainObject(given) && given), {
      set: (target, key, value: unknown) => {
        this.change({ [option]: { ...(this.read(option) as object), [key]: value } });
        return Reflect.set(target, key, value);
      },
    });
  }

  private freshViewport() {
    this.run.simulation.site.viewport.refresh();
    return this.run.simulation.site.viewport;
  }
}
