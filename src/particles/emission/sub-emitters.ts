import { drawFor, smallHash } from "../../math/random";
import { scratchPoint } from "../../math/scratch";
import { OFFSPRING_DRAW, WALL_DRAW } from "../channels";
import type { ParticleEvents } from "../events";
import type { Settings } from "../options/settings";
import type { Step } from "../step";
import { KEY, STATE, type ParticleStore } from "../store";
import { OFFSPRING, SpawnOrder } from "./order";

/** The generator of one sub-emitter, as its parent sees it. */
export interface Offspring {
  readonly hasParticles: boolean;
  /** `order` holds the place of the event, and as `birth` how long after the offspring's own present it happens. */
  spawnAround(order: SpawnOrder, count: number): void;
  advanceBy(deltaMS: number): void;
}

/** The generators that spawn where a parent's particles die or hit a wall. They run on the parent's time. */
export class SubEmitters implements ParticleEvents {
  readonly event = scratchPoint("time");
  /** The options that `offspring` were made for, one for each. */
  entries: Settings["subEmitters"] = [];
  offspring: Offspring[] = [];
  private readonly order = new SpawnOrder(OFFSPRING);

  constructor(
    private readonly store: ParticleStore,
    private readonly step: Step,
  ) {}

  get isWanted(): boolean {
    return this.offspring.length > 0;
  }

  get hasParticles(): boolean {
    for (let index = 0; index < this.offspring.length; index++) if (this.offspring[index].hasParticles) return true;
    return false;
  }

  /** Takes them through the parent's step. */
  advance(): void {
    for (let index = 0; index < this.offspring.length; index++) this.offspring[index].advanceBy(this.store.now - this.step.since);
  }

  trigger(cause: "death" | "wall", particle: number): void {
    const { order, event, entries } = this;
    const key = this.store.keys[particle * STATE + KEY];
    for (let index = 0; index < entries.length; index++) {
      const { on, chance, count } = entries[index];
      if (on !== cause) continue;
      // Each bounce of one particle gets offspring of its own.
      const eventKey = on === "wall" ? smallHash(key, WALL_DRAW + Math.round(event.x / 8) + Math.round(event.y / 8) * 4096) : key;
      if (drawFor(eventKey, OFFSPRING_DRAW + 2 * index) >= chance) continue;
      order.serial = eventKey;
      order.birth = Math.max(0, event.time - this.step.since);
      order.positioned = true;
      order.x = event.x;
      order.y = event.y;
      this.offspring[index].spawnAround(
        order,
        Math.round(count.min + (count.max - count.min) * drawFor(eventKey, OFFSPRING_DRAW + 2 * index + 1)),
      );
    }
  }
}
