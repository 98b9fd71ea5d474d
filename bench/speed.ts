import type { Workload } from "./page/workload";
import { race, type Entrant, type Result } from "./race";
import { figure } from "./report";
import type { Rig } from "./rig";

export interface Verdict {
  Case: string;
  Target: string;
  Measured: string;
  Met: string;
}

const PEERS = {
  pooledSprites: "Pooled sprites",
  pixiEmitter: "@pixi/particle-emitter, Container",
  pixiEmitterBatched: "@pixi/particle-emitter, ParticleContainer",
  flux: "particle-flux",
};

const ours = (workload: Workload, name = "VFX Toolkit"): Entrant => ({ name, contender: "toolkit", workload });

export function verdict(name: string, measured: number, bound: "at least" | "at most", target: number, unit = "×"): Verdict {
  const isMet = bound === "at least" ? measured >= target : measured <= target;
  return { Case: name, Target: `${bound} ${target}${unit}`, Measured: `${figure(measured)}${unit}`, Met: isMet ? "yes" : "no" };
}

/** How many times faster the module is than the fastest peer. */
async function againstPeers(rig: Rig, title: string, workload: Workload, frames = 60) {
  const peers = Object.entries(PEERS).map(([contender, name]) => ({ name, contender, workload }) as Entrant);
  const [own, ...others] = await race(rig, title, [ours(workload), ...peers], frames);
  const lead = (key: Exclude<keyof Result, "name">) => Math.min(...others.map((peer) => peer[key])) / own[key];
  console.log(`\nBy the clock, the main thread takes ${figure(lead("clock"))} times less than with the fastest peer.`);
  return { main: lead("main"), whole: lead("whole") };
}

export const SPEED_CASES: Record<string, (rig: Rig) => Promise<Verdict[]>> = {
  async "20k"(rig) {
    const { main, whole } = await againstPeers(rig, "20,000 particles", { count: 20_000 });
    return [
      verdict("20,000: less main-thread time", main, "at least", 50),
      verdict("20,000: faster whole frame", whole, "at least", 1),
    ];
  },
  async "100k"(rig) {
    const { main, whole } = await againstPeers(rig, "100,000 particles", { count: 100_000 }, 20);
    return [
      verdict("100,000: less main-thread time", main, "at least", 100),
      verdict("100,000: faster whole frame", whole, "at least", 1),
    ];
  },
  async million(rig) {
    const entrants = [ours({ count: 100_000 }, "VFX Toolkit, 100,000"), ours({ count: 1_000_000 }, "VFX Toolkit, 1,000,000")];
    const [small, large] = await race(rig, "1,000,000 particles", entrants, 20);
    return [verdict("1,000,000: against our 100,000", large.main / small.main, "at most", 12)];
  },
  async callback(rig) {
    const { main } = await againstPeers(rig, "20,000 with an `onUpdate` callback", { count: 20_000, callback: true });
    return [verdict("20,000 with `onUpdate`: less main-thread time", main, "at least", 5)];
  },
  async emitters(rig) {
    const { main, whole } = await againstPeers(rig, "100 emitters of 100 particles", { count: 100, emitters: 100 });
    return [
      verdict("100 emitters of 100: less main-thread time", main, "at least", 15),
      verdict("100 emitters of 100: faster whole frame", whole, "at least", 1),
    ];
  },
  async burst(rig) {
    const { main } = await againstPeers(rig, "The frame of a burst of 10,000", { count: 10_000, burst: true }, 100);
    return [verdict("Burst of 10,000: less main-thread time", main, "at least", 10)];
  },
  async walls(rig) {
    const open = { ...ours({ count: 20_000, isStepped: true }, "No walls, stepped"), walls: 0 };
    const maze = { ...ours({ count: 20_000, options: { walls: "bounce" } }, "Bouncing among 5,000"), walls: 5000 };
    const [free, bouncing] = await race(rig, "20,000 particles and walls", [open, maze], 100);
    return [verdict("20,000 among 5,000 walls: against no walls", bouncing.main / free.main, "at most", 4)];
  },
};
