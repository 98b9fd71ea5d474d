import { sameRect, setRect, subtractRect, type Rect } from "../../math/geometry";
import { scratchPoint } from "../../math/scratch";
import type { Site } from "../site";
import type { DebugStats } from "../stats";
import type { ParticleStore } from "../store";
import { FILL, SpawnOrder } from "./order";
import type { Quota } from "./quota";
import type { Schedule } from "./schedule";
import type { Spawner } from "./spawner";

export interface ViewFillParts {
  store: ParticleStore;
  site: Site;
  quota: Quota;
  stats: DebugStats;
  schedule: Schedule;
  spawner: Spawner;
  reaper: { endOutside(rect: Rect): void; endOldest(count: number): void };
}

const emptyRect = (): Rect => Object.assign(scratchPoint("width", "height"), { x: 0, y: 0, width: 0, height: 0 });

/** Keeps an ambient effect even while the camera moves: what leaves the view goes, and what enters it is filled at once. */
export class ViewFill {
  private readonly seen = emptyRect();
  private readonly strips = [emptyRect(), emptyRect(), emptyRect(), emptyRect()];
  private readonly order = new SpawnOrder(FILL);
  /** The fraction of a particle that thin strips have earned so far. */
  private owed = 0;

  constructor(private readonly parts: ViewFillParts) {}

  restart(): void {
    this.order.serial = this.owed = 0;
    this.remember();
  }

  run(): void {
    const { store, site, quota, stats, schedule, spawner, reaper } = this.parts;
    const { viewport, settings } = site;
    const { seen, strips, order } = this;
    const { budget } = viewport;
    stats.newlyVisibleAreaCount = 0;
    if (sameRect(seen, budget)) return;
    if (!schedule.isFlowing) return this.remember();

    const seenArea = seen.width * seen.height;
    const area = budget.width * budget.height;
    const density = Math.min(schedule.target / (area || 1), seenArea ? quota.occupancy / seenArea : Infinity);
    const count = subtractRect(budget, seen, strips);
    let newArea = 0;
    for (let index = 0; index < count; index++) newArea += strips[index].width * strips[index].height;
    this.remember();
    reaper.endOutside(budget);
    // Particles that the budget left out have no place, so they leave in proportion.
    quota.absent.size = Math.round((quota.absent.size * Math.max(0, area - newArea)) / (seenArea || 1));
    if (!settings.viewport.newlyVisible) return;

    // At the cap, what was in view makes room for what comes into it.
    if (schedule.target + 1 > (settings.emission?.max ?? Infinity)) {
      const kept = Math.min(1, Math.ceil(density * (area - newArea)) / (quota.occupancy || 1));
      quota.absent.size = Math.floor(quota.absent.size * kept);
      reaper.endOldest(Math.floor(store.count * (1 - kept)));
    }
    stats.newlyVisibleAreaCount = count;
    order.birth = store.now;
    order.mixedAges = settings.viewport.randomizeAgeInPadding;
    order.probability = 1;
    const share = Math.min(1, Math.max(0, schedule.target - quota.occupancy) / (density * newArea || 1));
    for (let index = 0; index < count; index++) {
      order.rect = strips[index];
      this.owed += density * share * strips[index].width * strips[index].height;
      const whole = Math.floor(this.owed + 1e-9);
      this.owed -= whole;
      spawner.spawn(order, whole);
    }
  }

  private remember(): void {
    const { x, y, width, height } = this.parts.site.viewport.budget;
    setRect(this.seen, x, y, width, height);
  }
}
