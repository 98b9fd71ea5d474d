import type { Client } from "../tests/support";
import { FRAME_MS, type Workload } from "./page/workload";
import { enter, openEntrant } from "./race";
import { printTable } from "./report";
import { assertQuiet, memoryInUse, type Rig } from "./rig";
import { verdict, type Verdict } from "./speed";

interface SampledCall {
  callFrame: { url: string };
  selfSize: number;
  children: SampledCall[];
}

const FRAMES = 300;
/** The engine boxes numbers until it has compiled a function, and code that runs once a frame takes long to get there. */
const WARM_UP_FRAMES = 3000;

const EVERY_FORCE = {
  gravity: { x: 0, y: 20 },
  drag: 0.5,
  turbulence: 30,
  attractors: [{ x: 400, y: 300, strength: 50, swirl: 50, radius: 300 }],
  stretch: 0.01,
  constraintMode: "wrap",
};

const STEADY_STATES: Record<string, { workload: Workload; walls?: number }> = {
  "20,000 particles": { workload: { count: 20_000 } },
  "20,000 with `onUpdate`": { workload: { count: 20_000, callback: true } },
  "20,000 among 5,000 walls": { workload: { count: 20_000, options: { walls: "bounce" } }, walls: 5000 },
  "5,000 under every force": { workload: { count: 5000, options: EVERY_FORCE } },
  "100 emitters of 100": { workload: { count: 100, emitters: 100 } },
};

/** What the module's own functions allocate, with the built-ins that they call. */
function allocatedByModule({ callFrame: { url }, selfSize, children }: SampledCall, callerIsModule = false): number {
  const isModule = url ? url.includes("/modules/vfx-toolkit/") : callerIsModule;
  return children.reduce((sum, child) => sum + allocatedByModule(child, isModule), isModule ? selfSize : 0);
}

async function garbagePerFrame(client: Client): Promise<number> {
  const session = await client.page.context().newCDPSession(client.page);
  const frames = (count: number) =>
    client.evaluate(
      async ([count, ms]) => {
        // Drawing is what takes the time here, and allocates nothing.
        bench.withoutPainting(() => {
          for (let frame = 0; frame < count; frame++) sandbox.step(ms);
        });
      },
      [count, FRAME_MS],
    );
  await frames(WARM_UP_FRAMES);
  await session.send("HeapProfiler.startSampling", {
    samplingInterval: 32,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await frames(FRAMES);
  const { profile } = await session.send("HeapProfiler.stopSampling");
  return allocatedByModule(profile.head) / FRAMES;
}

export const MEMORY_CASES: Record<string, (rig: Rig) => Promise<Verdict[]>> = {
  async memory(rig) {
    const verdicts = [];
    for (const isStepped of [false, true]) {
      const client = await openEntrant(rig, {});
      const before = await memoryInUse(client);
      await enter(client, { contender: "toolkit", workload: { count: 1_000_000, isStepped } });
      const bytes = (await memoryInUse(client)) - before;
      const { live } = await client.evaluate(() => bench.census());
      assertQuiet(client);
      await client.close();
      verdicts.push(
        verdict(`1,000,000${isStepped ? ", stepped" : ""}: memory a particle`, bytes / live, "at most", 160, " bytes"),
      );
    }
    return verdicts;
  },

  async garbage(rig) {
    const rows = [];
    let listeners = 0;
    for (const [name, state] of Object.entries(STEADY_STATES)) {
      const client = await openEntrant(rig, state);
      const countListeners = () => client.evaluate(() => canvas.app.ticker.count);
      const idle = await countListeners();
      await enter(client, { contender: "toolkit", ...state });
      rows.push({ Case: name, "Bytes a frame": await garbagePerFrame(client) });
      await client.evaluate(() => bench.leave());
      listeners += (await countListeners()) - idle;
      assertQuiet(client);
      await client.close();
    }
    printTable("Garbage in the steady state", rows);
    return [
      verdict("20,000: garbage a frame", rows[0]["Bytes a frame"], "at most", 0, " bytes"),
      verdict("Idle: ticker listeners", listeners, "at most", 0, ""),
    ];
  },
};
