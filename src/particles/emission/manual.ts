import type { Texture } from "pixi.js";
import type { Point } from "../../math/geometry";
import { isObject } from "../../math/objects";
import type { SampleMode } from "../../math/sampling";
import { point } from "../../schema/kinds";
import { parse } from "../../schema/parse";
import { optional, options } from "../../schema/structures";
import * as v from "valibot";
import { LiveArea } from "../areas/live-area";
import type { AreaOptions } from "../options/area";
import { texture } from "../options/look";
import { count, MAX_PARTICLES, sampleMode } from "../options/schema";
import { SUBJECT } from "../options/settings";
import type { Run } from "../run";
import { MANUAL, SpawnOrder } from "./order";

export interface SpawnOptions {
  texture?: string | Texture | null;
  area?: AreaOptions | null;
  /** In scene coordinates. It wins over any area. */
  position?: Point | null;
  sampleMode?: SampleMode | null;
}

/** `LiveArea` checks the area, and only when it is new or has changed. */
const spawnOptions = options({
  texture: optional(texture),
  area: optional(v.unknown()),
  position: optional(point()),
  sampleMode: optional(sampleMode),
});

/** Spawns what a script asks for. */
export class ManualSpawner {
  private serial = 0;
  private readonly areas = new WeakMap<object, LiveArea>();

  constructor(private readonly run: Run) {}

  restart(): void {
    this.serial = 0;
  }

  spawn(amount: number, config: SpawnOptions | undefined): number {
    // A script's own arithmetic may come out below 0, and then means none.
    const wanted = Math.floor(amount <= MAX_PARTICLES ? amount : parse(count, amount, `${SUBJECT}#spawnParticles`, ["count"]));
    const given = config ? parse(spawnOptions, config, `${SUBJECT}#spawnParticle`) : undefined;
    const area = given?.area == null ? undefined : this.areaOf(given.area);
    const { run } = this;
    const { simulation } = run;
    if (wanted < 1 || !run.canSpawn) return 0;
    let born = 0;
    run.guard(() => {
      run.prepare();
      if (simulation.origin.anchor?.lost) return;
      const order = new SpawnOrder(MANUAL);
      simulation.aim(order);
      if (area || given?.position) {
        order.rect = undefined;
        order.place = given?.position ? undefined : area?.resolve(simulation.origin);
        if (!given?.position && !order.place) return;
      }
      if (given?.position) Object.assign(order, given.position, { positioned: true });
      order.sampleMode = given?.sampleMode ?? order.sampleMode;
      order.book = given?.texture ? simulation.textures.bookOf(given.texture) : undefined;
      order.birth = simulation.store.now;
      order.serial = this.serial;
      this.serial = (this.serial + wanted) % 2 ** 30;
      born = simulation.spawner.spawn(order, wanted);
    });
    return run.canSpawn ? born : 0;
  }

  private areaOf(source: unknown): LiveArea {
    if (!isObject(source)) return new LiveArea(source);
    const area = this.areas.get(source) ?? new LiveArea(source);
    this.areas.set(source, area);
    return area;
  }
}
