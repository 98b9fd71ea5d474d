import type { Client } from "../tests/support";
import { buildMaze, MAZE_MAGNIFY, MAZE_SCENE } from "./maze";
import type { Contender } from "./page/race";
import { VIEW, type Workload } from "./page/workload";
import { takeTurns, type TracedTiming } from "./processor-time";
import { median, printTable } from "./report";
import { assertQuiet, type Rig } from "./rig";

export interface Entrant {
  name: string;
  contender: Contender;
  workload: Workload;
  /** Plays on the large scene, with so many walls. */
  walls?: number;
}

export interface Result {
  name: string;
  /** Medians in ms: the main thread's processor time, the same work by the clock, and the whole frame. */
  main: number;
  clock: number;
  whole: number;
}

const ROUNDS = 10;
/** Entrants with one workload must agree this closely, or one of them is doing less. */
const LIVE_TOLERANCE = 0.03;
const LIT_TOLERANCE = 0.06;

export async function openEntrant(rig: Rig, { walls }: Pick<Entrant, "walls">): Promise<Client> {
  const client = await rig.open(VIEW, walls === undefined ? {} : MAZE_SCENE);
  if (walls !== undefined) await buildMaze(client, walls);
  return client;
}

export function enter(client: Client, { contender, workload, walls }: Omit<Entrant, "name">): Promise<void> {
  const magnify = walls === undefined ? 1 : MAZE_MAGNIFY;
  return client.evaluate(([who, what]) => bench.enter(who, what), [contender, { ...workload, magnify }]);
}

/** Runs the entrants and prints their table. */
export async function race(rig: Rig, title: string, entrants: Entrant[], frames: number): Promise<Result[]> {
  const lanes: (Entrant & { client: Client })[] = [];
  for (const entrant of entrants) {
    const client = await openEntrant(rig, entrant);
    await enter(client, entrant);
    lanes.push({ ...entrant, client });
  }
  const traced = await takeTurns(rig, lanes, ROUNDS, ({ client }) =>
    client.evaluate((count) => bench.run(count), frames / ROUNDS),
  );
  const results = [];
  for (const [lane, { client, ...entrant }] of lanes.entries()) {
    const all = (key: keyof TracedTiming) => traced[lane].map((timing) => timing[key]);
    const census: { live: number; lit: number } = await client.evaluate(() => bench.census());
    const medians = { main: median(all("processor")), clock: median(all("main")), whole: median(all("whole")) };
    results.push({ ...entrant, ...census, ...medians, worst: Math.max(...all("processor")) });
    assertQuiet(client);
    await client.close();
  }
  printTable(
    title,
    results.map(({ name, main, worst, clock, whole, live, lit }) => ({
      Contender: name,
      "Main, ms": main,
      "Worst main": worst,
      "Clock, ms": clock,
      "Whole, ms": whole,
      Live: live,
      "Lit pixels": lit,
    })),
  );
  for (const { name, workload, live, lit } of results) {
    const first = results.find((other) => other.workload.count === workload.count)!;
    const wanted = workload.count * (workload.emitters ?? 1);
    if (Math.abs(live / wanted - 1) > LIVE_TOLERANCE || !(Math.abs(lit / first.lit - 1) <= LIT_TOLERANCE))
      throw new Error(`${name} did not do the same work as ${first.name}.`);
  }
  return results;
}
