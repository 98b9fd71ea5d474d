import { drawFor, smallHash } from "../../math/random";
import { scratchPoint } from "../../math/scratch";
import { OFFSPRING_DRAW, WALL_DRAW } from "../channels";
import type { Settings } from "../options/settings";
import type { Run } from "../run";
import type { Simulation } from "../simulation";
import { KEY, STATE } from "../store";
import { OFFSPRING, SpawnOrder } from "./order";

/** The generators that spawn where a parent's particles die or hit a wall. They run on the parent's time. */
export class SubEmitters {
  /** Where, in scene coordinates, and when the next trigger happened. */
  readonly event = scratchPoint("time");
  private readonly order = new SpawnOrder(OFFSPRING);

  constructor(
    private readonly parent: Simulation,
    readonly entries: Settings["subEmitters"],
    readonly runs: Run[],
  ) {}

  get isActive(): boolean {
    for (let index = 0; index < this.runs.length; index++) if (this.runs[index].simulation.hasParticles) return true;
    return false;
  }

  trigger(cause: "death" | "wall", particle: number): void {
    const { order, event, entries } = this;
    const key = this.parent.store.keys[particle * STATE + KEY];
    for (let index = 0; index < entries.length; index++) {
      const { on, chance, count } = entries[index];
      if (on !== cause) continue;
      // Each bounce of one particle gets offspring of its own.
      const eventKey = on === "wall" ? smallHash(key, WALL_DRAW + Math.round(event.x / 8) + Math.round(event.y / 8) * 4096) : key;
      if (drawFor(eventKey, OFFSPRING_DRAW + 2 * index) >= chance) continue;
      const child = this.runs[index].simulation;
      order.serial = eventKey;
      order.birth = child.store.now + Math.max(0, event.time - this.parent.since);
      order.positioned = true;
      order.x = event.x;
      order.y = event.y;
      order.place = child.offsetPlace;
      order.sampleMode = child.settings.sampleMode;
      child.spawner.spawn(
        order,
        Math.round(count.min + (count.max - count.min) * drawFor(eventKey, OFFSPRING_DRAW + 2 * index + 1)),
      );
    }
  }
}
