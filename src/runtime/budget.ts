import { performanceMode } from "../host/canvas";
import { Setting } from "../host/settings";
import { currentAccount, fairLevel, type Account } from "./account";
import { AdaptiveLimit, type FrameTiming } from "./adaptive-limit";
import { particleCeiling } from "./comfort";

/** By Foundry's performance mode, from low to maximum. */
const BUDGET_BY_MODE = [5_000, 20_000, 60_000, 200_000];
/** So few particles are never what makes frames late. */
const LEAST_LIMIT = 1000;
/** Spells come first, but weather keeps this much so that it does not vanish during a fight. */
const AMBIENT_RESERVE = 0.2;
/** Dividing visits every share. After this many visits in a frame, changed demands wait for the next. */
const VISITS_PER_FRAME = 4000;

const particleBudget = new Setting("particleBudget", { scope: "client", default: 0, label: "Settings.ParticleBudget" });
const adaptiveQuality = new Setting("adaptiveQuality", { scope: "client", default: true, label: "Settings.AdaptiveQuality" });

const shares = new Set<BudgetShare>();
const adaptive = new AdaptiveLimit(LEAST_LIMIT);
let totalDemand = 0;
let rationed = false;
/** The limit that the allowances were worked out for, or -1 where demands have changed since. */
let dividedFor = -1;
let visits = 0;

/** One generator's part of the client's particle budget. */
export class BudgetShare {
  ambient = false;
  /** How many particles it would show without a budget. */
  demand = 0;
  /** How many it may show. */
  allowance = 0;
  account: Account | undefined;

  /** Asking for nothing leaves the budget. */
  request(demand: number): void {
    if (demand === this.demand) return;
    if (!this.demand) shares.add(this);
    else if (!demand) shares.delete(this);
    this.account = currentAccount() ?? this.account;
    totalDemand += demand - this.demand;
    this.demand = demand;
    dividedFor = -1;
    if (!rationed && totalDemand <= particleLimit()) this.allowance = demand;
    else if (visits < VISITS_PER_FRAME) divide();
    else this.allowance = Math.min(demand, Math.max(this.allowance, Math.floor(particleLimit() / shares.size)));
  }
}

function configuredBudget(): number {
  const usual = BUDGET_BY_MODE[performanceMode()] ?? BUDGET_BY_MODE[3];
  return Math.min(particleCeiling(), particleBudget.value >= 1 ? Math.floor(particleBudget.value) : usual);
}

export function adaptsQuality(): boolean {
  return adaptiveQuality.value;
}

export function particleLimit(): number {
  return adaptsQuality() ? Math.min(configuredBudget(), adaptive.limit) : configuredBudget();
}

function divide(): void {
  const limit = (dividedFor = particleLimit());
  const [spells, weather] = [false, true].map((ambient) => [...shares].filter((share) => share.ambient === ambient));
  rationed = totalDemand > limit;
  // A script that advances its generators by hand has no frames.
  if (!visits) queueMicrotask(() => (visits = 0));
  visits += shares.size;
  const used = fillEvenly(spells, limit - Math.min(demandOf(weather), Math.floor(limit * AMBIENT_RESERVE)));
  fillEvenly(weather, limit - used);
}

function demandOf(some: BudgetShare[]): number {
  return some.reduce((sum, { demand }) => sum + demand, 0);
}

/** An amount is divided among senders, a sender's part among their effects, and an effect's among its generators. */
const TIERS: ((share: BudgetShare) => unknown)[] = [({ account }) => account?.group, ({ account }) => account, (share) => share];

/** Returns what was given. */
function fillEvenly(some: BudgetShare[], amount: number, tier = 0): number {
  const demand = demandOf(some);
  if (demand <= amount) {
    for (const share of some) share.allowance = share.demand;
    return demand;
  }
  if (some.length === 1) return (some[0].allowance = Math.floor(amount));
  const groups = new Map<unknown, BudgetShare[]>();
  for (const share of some) {
    const key = TIERS[tier](share);
    if (!groups.get(key)?.push(share)) groups.set(key, [share]);
  }
  const level = fairLevel([...groups.values()].map(demandOf), amount);
  return [...groups.values()].reduce((given, group) => given + fillEvenly(group, level, tier + 1), 0);
}

export function beginBudgetFrame(timing?: FrameTiming): void {
  if (timing && adaptsQuality()) adaptive.noteFrame(timing, totalDemand, Math.min(totalDemand, particleLimit()));
  visits = 0;
  if ((rationed || totalDemand > particleLimit()) && dividedFor !== particleLimit()) divide();
}

export function budgetReport() {
  const limit = particleLimit();
  return {
    budget: configuredBudget(),
    limit,
    demand: totalDemand,
    shown: Math.min(totalDemand, limit),
    adaptive: adaptsQuality(),
  };
}
