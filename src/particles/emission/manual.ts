import type { Texture } from "pixi.js";
import type { Point } from "../../math/geometry";
import { isObject } from "../../math/objects";
import type { SampleMode } from "../../math/sampling";
import { point } from "../../schema/kinds";
import { parse } from "../../schema/parse";
import { optional, options } from "../../schema/structures";
import { tolerant } from "../../schema/tolerance";
import * as v from "valibot";
import { LiveArea } from "../areas/live-area";
import type { AreaOptions } from "../options/area";
import { texture } from "../options/look";
import { count, MAX_PARTICLES, sampleMode } from "../options/schema";
import { SUBJECT } from "../options/settings";
import type { Site } from "../site";
import type { ParticleStore } from "../store";
import type { TextureSet } from "../texture-set";
import { MANUAL, SpawnOrder } from "./order";
import type { Spawner } from "./spawner";

export interface SpawnOptions {
  texture?: string | Texture | null;
  area?: AreaOptions | null;
  /** In scene coordinates. It wins over any area. */
  position?: Point | null;
  sampleMode?: SampleMode | null;
}

/** `LiveArea` checks the area, and only when it is new or has changed. */
const spawnEntries = {
  texture: optional(texture),
  area: optional(v.unknown()),
  position: optional(point()),
  sampleMode: optional(sampleMode),
};
const spawnOptions = optional(tolerant(options(spawnEntries)));
const spawnCount = optional(tolerant(count), 0);

/** A script's call, once it is checked. */
export interface SpawnRequest extends Omit<SpawnOptions, "area"> {
  count: number;
  area: LiveArea | undefined;
}

/** Spawns what a script asks for. */
export class ManualSpawner {
  private serial = 0;
  private readonly areas = new WeakMap<object, LiveArea>();

  constructor(
    private readonly store: ParticleStore,
    private readonly site: Site,
    private readonly textures: TextureSet,
    private readonly spawner: Spawner,
  ) {}

  restart(): void {
    this.serial = 0;
  }

  /** Throws for a bad call. */
  check(amount: number, config: SpawnOptions | undefined): SpawnRequest {
    // A script's own arithmetic may come out below 0, and then means none.
    const wanted = Math.floor(
      amount <= MAX_PARTICLES ? amount : parse(spawnCount, amount, `${SUBJECT}#spawnParticles`, ["count"]),
    );
    const given = config ? parse(spawnOptions, config, `${SUBJECT}#spawnParticle`) : undefined;
    return { ...given, count: wanted, area: given?.area == null ? undefined : this.areaOf(given.area) };
  }

  /** Returns how many were born. */
  spawn({ count, area, position, sampleMode, texture }: SpawnRequest): number {
    const { site } = this;
    if (site.origin.anchor?.lost) return 0;
    const order = new SpawnOrder(MANUAL);
    order.aimAt(site);
    if (area || position) {
      order.rect = undefined;
      order.place = position ? undefined : area?.resolve(site.origin);
      if (!position && !order.place) return 0;
    }
    if (position) Object.assign(order, position, { positioned: true });
    order.sampleMode = sampleMode ?? order.sampleMode;
    order.book = texture ? this.textures.bookOf(texture) : undefined;
    order.birth = this.store.now;
    order.serial = this.serial;
    this.serial = (this.serial + count) % 2 ** 30;
    return this.spawner.spawn(order, count);
  }

  private areaOf(source: unknown): LiveArea | undefined {
    if (!isObject(source)) return LiveArea.of(source);
    const area = this.areas.get(source) ?? LiveArea.of(source);
    if (area) this.areas.set(source, area);
    return area;
  }
}
