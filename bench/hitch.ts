import type { Client } from "../tests/support";
import { longestTasks, type Stretch } from "./hitch-trace";
import { VIEW } from "./page/workload";
import { TOKENS, WALLS } from "./presets";
import { takeTurns } from "./processor-time";
import { figure, median, printTable } from "./report";
import { assertQuiet, type Rig } from "./rig";
import { verdict, type Verdict } from "./speed";

type Tasks = Map<string, Stretch>;

const ROUNDS = 3;
const LOADING = "loading";
const WARM_UP_MS = 12_000;
const WATCHED_MS = 1300;
/** These come first, as the first effects of an evening. */
const OPENERS = ["fireball", "magic-missile", "rain"];
/** It shows as much of the scene as `VIEW`, zoomed out. That is the same work for the main thread, and far less to paint. */
const SMALL_VIEW = { width: VIEW.width / 4, height: VIEW.height / 4 };
const ROLES = ["sender", "receiver"];

/** Every preset, and every form in one of the elements, by turns. */
function builtInNames(): string[] {
  const { presets, forms, elements } = VFXToolkit.registry;
  const stuffs = Object.keys(elements);
  return [...Object.keys(presets), ...Object.keys(forms).map((form, index) => `${form}.${stuffs[index % stuffs.length]}`)];
}

/** Two new pages, which warm up as they do for users. */
async function openTable(rig: Rig) {
  const sender = await rig.join({ viewport: SMALL_VIEW, idle: true, cold: true });
  const receiver = await rig.join({ viewport: SMALL_VIEW, idle: true, cold: true, user: "player1", world: sender.world });
  const both = (action: (client: Client, role: string) => Promise<unknown>) =>
    Promise.all([sender, receiver].map((client, index) => action(client, ROLES[index])));
  return {
    sender,
    async load(restMS: number) {
      await sender.evaluate((label) => bench.mark(label), LOADING);
      await sender.createScene({ tokens: TOKENS.map(({ x, y }) => ({ x: x * 0.6, y })), walls: WALLS });
      await receiver.viewScene();
      await sender.page.waitForTimeout(restMS);
      await both((client) => client.evaluate(() => bench.settle()));
    },
    async play(name: string) {
      await both((client, role) => client.evaluate((label) => bench.mark(label), `${name} ${role}`));
      await sender.evaluate((effect) => bench.cast(effect), name);
      await receiver.page.waitForFunction(() => VFXToolkit.list().length);
      for (const client of [receiver, sender]) await client.evaluate((ms) => bench.watch(ms), WATCHED_MS);
      await sender.evaluate(() => VFXToolkit.stopAll());
      await receiver.page.waitForFunction(() => !VFXToolkit.list().length);
    },
    close: () => both(async (client) => (assertQuiet(client), client.close())),
  };
}

/** Plays each effect once, on pages that have had time to warm up. */
async function playAll(rig: Rig): Promise<Tasks> {
  const table = await openTable(rig);
  const tasks = [...(await longestTasks(rig.browser, () => table.load(WARM_UP_MS)))];
  for (const name of new Set([...OPENERS, ...(await table.sender.evaluate(builtInNames))]))
    tasks.push(...(await longestTasks(rig.browser, () => table.play(name))));
  await table.close();
  return new Map(tasks);
}

/** Plays each opener on pages of its own as soon as their scene is drawn, which is when lasting effects come back. */
async function playEarly(rig: Rig): Promise<Tasks> {
  const tasks = [];
  for (const name of OPENERS) {
    const table = await openTable(rig);
    tasks.push(...(await longestTasks(rig.browser, () => table.load(0).then(() => table.play(name)))));
    await table.close();
  }
  return new Map(tasks);
}

/** On a page of its own, since PIXI draws sprites more slowly once it has met many kinds of object. */
async function spriteFrame(rig: Rig): Promise<Stretch> {
  const client = await rig.open(VIEW);
  await client.evaluate(() => bench.enter("pooledSprites", { count: 5000 }));
  const [frames] = await takeTurns(rig, [client], 1, () => client.evaluate(() => bench.run(60)));
  await client.close();
  return { cpuMS: median(frames.map(({ processor }) => processor)), wallMS: median(frames.map(({ main }) => main)) };
}

/** Of several rounds, the least disturbed counts. */
async function measure(rig: Rig, title: string, round: (rig: Rig) => Promise<Tasks>): Promise<Verdict[]> {
  const results: Tasks[] = [];
  for (let index = 0; index < ROUNDS; index++) results.push(await round(rig));
  const sprites = await spriteFrame(rig);
  const least = (label: string, key: keyof Stretch) => Math.min(...results.map((tasks) => tasks.get(label)?.[key] ?? Infinity));
  const names = [...results[0].keys()].flatMap((label) => /^(.+) sender$/.exec(label)?.[1] ?? []);
  const rows = names.map((name) => ({
    Effect: `\`${name}\``,
    "Sender, ms": least(`${name} sender`, "cpuMS"),
    "Receiver, ms": least(`${name} receiver`, "cpuMS"),
    "By the clock, ms": Math.max(...ROLES.map((role) => least(`${name} ${role}`, "wallMS"))),
  }));
  printTable(`${title}: the longest task`, rows);
  console.log(`\nA frame of 5,000 pooled sprites: ${figure(sprites.cpuMS)} ms, and ${figure(sprites.wallMS)} by the clock.`);
  const longest = Math.max(...rows.flatMap((row) => [row["Sender, ms"], row["Receiver, ms"]]));
  const byClock = Math.max(...rows.map((row) => row["By the clock, ms"]));
  return [
    verdict(`${title}: longest task in processor time, against a frame of 5,000 sprites`, longest / sprites.cpuMS, "at most", 2),
    verdict("The same by the clock", byClock / sprites.wallMS, "at most", 2),
    verdict("Loading the scene before it, in processor time", least(LOADING, "cpuMS") / sprites.cpuMS, "at most", 2),
  ];
}

/** The longest stretch of the main thread in a built-in effect's first play. */
export const HITCH_CASES = {
  hitch: (rig: Rig) => measure(rig, "First play", playAll),
  early: (rig: Rig) => measure(rig, "First play before the warm-up", playEarly),
};
