import type { Client } from "../tests/support";
import { buildMaze, MAZE_MAGNIFY, MAZE_SCENE } from "./maze";
import type { Timing } from "./page/frame";
import type { Contender } from "./page/race";
import { VIEW, type Workload } from "./page/workload";
import { median, percentile, printTable } from "./report";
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
  main: number;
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

/** Runs the entrants in turns, so that a busy moment of the machine falls on all alike, and prints their table. */
export async function race(rig: Rig, title: string, entrants: Entrant[], frames: number): Promise<Result[]> {
  const lanes: (Entrant & { client: Client; timings: Timing[] })[] = [];
  for (const entrant of entrants) {
    const client = await openEntrant(rig, entrant);
    await enter(client, entrant);
    lanes.push({ ...entrant, client, timings: [] });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { client, timings } of lanes)
      timings.push(...(await client.evaluate((count) => bench.run(count), frames / ROUNDS)));
  }
  const results = [];
  for (const { client, timings, ...entrant } of lanes) {
    const [mains, wholes] = [timings.map(({ main }) => main), timings.map(({ whole }) => whole)];
    const census: { live: number; lit: number } = await client.evaluate(() => bench.census());
    results.push({ ...entrant, ...census, mains, wholes, main: median(mains), whole: median(wholes) });
    assertQuiet(client);
    await client.close();
  }
  printTable(
    title,
    results.map(({ name, main, whole, mains, wholes, live, lit }) => ({
      Contender: name,
      "Main, ms": main,
      "Main, p99": percentile(mains, 0.99),
      "Whole, ms": whole,
      "Whole, p99": percentile(wholes, 0.99),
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
