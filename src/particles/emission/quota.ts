import { MinHeap } from "../../math/min-heap";
import { drawFor } from "../../math/random";
import { BudgetShare } from "../../runtime/budget";
import { RANK_DRAW } from "../channels";
import { TOLERANCE_MS } from "../chunk";
import type { ParticleStore } from "../store";

/** Demand is rounded up to this many binary digits, so that the budget is seldom divided anew. */
const DEMAND_DIGITS = 6;

/**
 * Counts a generator's particles as a client without a budget would have them, and says which of them this client
 * shows. Each particle has a seeded rank, so a thinner client shows a subset of the same ones.
 */
export class Quota {
  /** When each particle ends that counts but is not in the store: thinned out, or ended earlier in this frame. */
  readonly absent = new MinHeap();
  /** Particles in the store that end within this frame, and so are among the absent too. */
  doomed = 0;
  /** How many particles the emission under way will come to. */
  steady = 0;
  /** The moment up to which `expire` looks. */
  time = 0;
  private readonly share = new BudgetShare();
  private demand = 0;

  constructor(private readonly store: ParticleStore) {}

  get occupancy(): number {
    return this.store.population - this.doomed + this.absent.size;
  }

  get isThinned(): boolean {
    return this.share.allowance < this.demand;
  }

  get excess(): number {
    return this.isThinned ? this.store.population - this.share.allowance : 0;
  }

  setAmbient(ambient: boolean): void {
    this.share.ambient = ambient;
  }

  /** Asks the budget for what there is and `more`. */
  expect(more: number): void {
    this.demand = Math.max(this.steady, this.occupancy + more);
    const dropped = Math.max(0, 32 - Math.clz32(this.demand) - DEMAND_DIGITS);
    this.share.request(((this.demand + (1 << dropped) - 1) >> dropped) << dropped);
  }

  ranksHighEnough(key: number): boolean {
    return drawFor(key, RANK_DRAW) * this.demand < this.share.allowance;
  }

  admits(key: number): boolean {
    return !this.isThinned || (this.store.population - this.doomed < this.share.allowance && this.ranksHighEnough(key));
  }

  expire(): void {
    const { absent } = this;
    while (absent.size && absent.values[0] <= this.time + TOLERANCE_MS) absent.dropLeast();
  }

  leave(): void {
    this.absent.size = this.doomed = this.steady = this.demand = 0;
    this.share.request(0);
  }
}
