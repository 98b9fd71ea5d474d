import { SMALL_INTEGERS } from "../../math/random";
import { forgo, spend, workLeft } from "../../runtime/work";
import type { Step } from "../step";
import type { ParticleStore } from "../store";
import { TOLERANCE_MS } from "../chunk";
import { SpawnOrder, STREAM } from "./order";
import type { Quota } from "./quota";
import type { Spawner } from "./spawner";

export interface StreamParts {
  store: ParticleStore;
  step: Step;
  quota: Quota;
  spawner: Spawner;
}

/** Rejected attempts at a very high rate could otherwise use a whole frame. */
const SPARE_ATTEMPTS = 1000;

/** Attempts at a steady rate, each at its exact time and with its own number, while there is room under a cap. */
export class Stream {
  readonly order = new SpawnOrder(STREAM);
  /** A callback may switch it off between two attempts. */
  isOn = false;
  /** Attempts are made up to this moment. */
  until = 0;
  cap = 0;
  /** Attempts a second. */
  rate = 0;
  private gapMS = Infinity;
  private startsAt = 0;
  private reached = 0;
  /** Attempts since `startsAt`, and before it. */
  private made = 0;
  private earlier = 0;

  constructor(private readonly parts: StreamParts) {}

  restart(startsAt: number, afresh: boolean): void {
    this.isOn = true;
    this.earlier = afresh ? 0 : this.earlier + this.made;
    this.startsAt = this.reached = startsAt;
    this.made = 0;
    this.gapMS = Infinity;
  }

  /** Lets the time up to `until` pass without attempts. */
  skip(): void {
    this.matchRate();
    if (this.until <= this.reached) return;
    this.made = Math.max(this.made, Math.floor((this.until + TOLERANCE_MS - this.startsAt) / this.gapMS));
    this.reached = this.until;
  }

  emit(): void {
    this.matchRate();
    const { quota, spawner, store, step } = this.parts;
    const { order, startsAt, gapMS, cap } = this;
    const due = Math.floor((this.until + TOLERANCE_MS - startsAt) / gapMS);
    if (due > this.made) quota.expect(Math.max(0, Math.min(due - this.made, cap - quota.occupancy)));
    const most = Math.min(due - this.made, 4 * cap + SPARE_ATTEMPTS);
    const affordable = most > 0 ? Math.min(most, Math.floor(workLeft("births"))) : 0;
    let tries = 0;
    for (; this.made < due && tries < affordable && !step.halted && this.isOn; tries++) {
      quota.time = Math.min(store.now, startsAt + (this.made + 1) * gapMS);
      quota.expire();
      if (quota.occupancy < cap) {
        order.birth = quota.time;
        order.serial = (this.earlier + this.made++) & SMALL_INTEGERS;
        spawner.attempt(order);
      } else {
        const freeAt = quota.absent.size ? quota.absent.values[0] : Infinity;
        this.made = Math.min(due, Math.max(this.made + 1, Math.ceil((freeAt - TOLERANCE_MS - startsAt) / gapMS) - 1));
      }
    }
    if (tries) spend("births", tries);
    if (tries === affordable && tries < most && this.made < due) forgo("births", most - tries);
    spawner.flush(order);
    this.skip();
  }

  /** A new rate takes over in mid-gap, so that changing it on every frame still emits. */
  private matchRate(): void {
    const gapMS = 1000 / this.rate;
    if (gapMS === this.gapMS) return;
    const progress = (this.reached - this.startsAt) / this.gapMS - this.made;
    this.startsAt = Number.isFinite(gapMS) ? this.reached - progress * gapMS : this.reached;
    this.earlier += this.made;
    this.made = 0;
    this.gapMS = gapMS;
  }
}
