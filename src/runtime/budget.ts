import type { Ticker } from "pixi.js";
import { performanceMode } from "../host/canvas";
import { Setting } from "../host/settings";
import { AdaptiveLimit } from "./adaptive-limit";
import { observeFrames } from "./clock";

/** By Foundry's performance mode, from low to maximum. */
const BUDGET_BY_MODE = [5_000, 20_000, 60_000, 200_000];
/** Spells come first, but weather keeps this much so that it does not vanish during a fight. */
const AMBIENT_RESERVE = 0.2;

const particleBudget = new Setting("particleBudget", { scope: "client", default: 0, label: "Settings.ParticleBudget" });
const adaptiveQuality = new Setting("adaptiveQuality", { scope: "client", default: true, label: "Settings.AdaptiveQuality" });

const shares: BudgetShare[] = [];
const adaptive = new AdaptiveLimit();
let totalDemand = 0;
let rationed = false;

/** One generator's part of the client's particle budget. */
export class BudgetShare {
  ambient = false;
  /** How many particles it would show without a budget. */
  demand = 0;
  /** How many it may show. */
  allowance = 0;

  /** Asking for nothing leaves the budget. */
  request(demand: number): void {
    if (demand === this.demand) return;
    if (!this.demand) shares.push(this);
    else if (!demand) shares.splice(shares.indexOf(this), 1);
    totalDemand += demand - this.demand;
    this.allowance = this.demand = demand;
    if (rationed || totalDemand > currentLimit()) divide();
  }
}

function configuredBudget(): number {
  return particleBudget.value >= 1 ? Math.floor(particleBudget.value) : (BUDGET_BY_MODE[performanceMode()] ?? BUDGET_BY_MODE[3]);
}

function currentLimit(): number {
  return adaptiveQuality.value ? Math.min(configuredBudget(), adaptive.limit) : configuredBudget();
}

function divide(): void {
  const limit = currentLimit();
  rationed = totalDemand > limit;
  let ambientDemand = 0;
  for (const share of shares) if (share.ambient) ambientDemand += share.demand;
  const used = fillEvenly(false, limit - Math.min(ambientDemand, Math.floor(limit * AMBIENT_RESERVE)));
  fillEvenly(true, limit - used);
}

/** Max-min fairness: small demands are met whole, and the large ones get equal parts of the rest. Returns what was given. */
function fillEvenly(ambient: boolean, amount: number): number {
  let level = 0;
  for (let previous = -1; level > previous;) {
    let met = 0;
    let unmet = 0;
    for (const share of shares) {
      if (share.ambient !== ambient) continue;
      if (share.demand <= level) met += share.demand;
      else unmet++;
    }
    previous = level;
    if (unmet) level = Math.floor((amount - met) / unmet);
  }
  let given = 0;
  for (const share of shares) if (share.ambient === ambient) given += share.allowance = Math.min(share.demand, level);
  return given;
}

observeFrames((ticker: Ticker) => {
  if (adaptiveQuality.value) adaptive.noteFrame(ticker, totalDemand, Math.min(totalDemand, currentLimit()));
  if (rationed || totalDemand > currentLimit()) divide();
});

export function budgetReport() {
  const limit = currentLimit();
  return {
    budget: configuredBudget(),
    limit,
    demand: totalDemand,
    shown: Math.min(totalDemand, limit),
    adaptive: adaptiveQuality.value,
  };
}
