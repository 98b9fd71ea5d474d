import type { Client } from "../tests/support";
import { longestTasks, type Stretch } from "./hitch-trace";
import { VIEW } from "./page/workload";
import { TOKENS, WALLS } from "./presets";
import { takeTurns } from "./processor-time";
import { figure, median, printTable } from "./report";
import { assertQuiet, type Rig } from "./rig";
import { verdict, type Verdict } from "./speed";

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

/** Plays each effect once on two new pages. Gives the longest task for each, and the time of a frame of 5,000 sprites. */
async function round(rig: Rig, only?: string[]) {
  const sender = await rig.join({ viewport: SMALL_VIEW, idle: true, cold: true });
  const receiver = await rig.join({ viewport: SMALL_VIEW, idle: true, cold: true, user: "player1", world: sender.world });
  const both = (action: (client: Client, role: string) => Promise<unknown>) =>
    Promise.all([sender, receiver].map((client, index) => action(client, ROLES[index])));
  const tasks = await longestTasks(rig.browser, async () => {
    await sender.evaluate((label) => bench.mark(label), LOADING);
    await sender.createScene({ tokens: TOKENS.map(({ x, y }) => ({ x: x * 0.6, y })), walls: WALLS });
    await receiver.viewScene();
    await sender.page.waitForTimeout(WARM_UP_MS);
    await both((client) => client.evaluate(() => bench.settle()));
  });
  for (const name of only ?? new Set([...OPENERS, ...(await sender.evaluate(builtInNames))])) {
    const found = await longestTasks(rig.browser, async () => {
      await both((client, role) => client.evaluate((label) => bench.mark(label), `${name} ${role}`));
      await sender.evaluate((effect) => bench.cast(effect), name);
      await receiver.page.waitForFunction(() => VFXToolkit.list().length);
      for (const client of [receiver, sender]) await client.evaluate((ms) => bench.watch(ms), WATCHED_MS);
    });
    for (const [label, stretch] of found) tasks.set(label, stretch);
    await sender.evaluate(() => VFXToolkit.stopAll());
    await receiver.page.waitForFunction(() => !VFXToolkit.list().length);
  }
  await receiver.close();
  await sender.page.setViewportSize(VIEW);
  await sender.page.waitForFunction((width) => canvas.app.screen.width === width, VIEW.width);
  await sender.viewScene();
  await sender.evaluate(() => bench.enter("pooledSprites", { count: 5000 }));
  const [frames] = await takeTurns(rig, [sender], 1, (client) => client.evaluate(() => bench.run(30)));
  for (const client of [sender, receiver]) assertQuiet(client);
  await sender.close();
  const sprites = { cpuMS: median(frames.map(({ processor }) => processor)), wallMS: median(frames.map(({ main }) => main)) };
  return { tasks, sprites };
}

/** The longest stretch of the main thread in each built-in effect's first play. Of several rounds, the least disturbed counts. */
export async function hitch(rig: Rig, rounds = 3, only?: string[]): Promise<Verdict[]> {
  const results: Awaited<ReturnType<typeof round>>[] = [];
  for (let index = 0; index < rounds; index++) results.push(await round(rig, only));
  const [spritesMS, spritesByClock] = (["cpuMS", "wallMS"] as const).map((key) =>
    Math.min(...results.map(({ sprites }) => sprites[key])),
  );
  const least = (label: string, key: keyof Stretch) =>
    Math.min(...results.map(({ tasks }) => tasks.get(label)?.[key] ?? Infinity));
  const names = [...results[0].tasks.keys()].flatMap((label) => /^(.+) sender$/.exec(label)?.[1] ?? []);
  const rows = names.map((name) => ({
    Effect: `\`${name}\``,
    "Sender, ms": least(`${name} sender`, "cpuMS"),
    "Receiver, ms": least(`${name} receiver`, "cpuMS"),
    "By the clock, ms": Math.max(...ROLES.map((role) => least(`${name} ${role}`, "wallMS"))),
  }));
  printTable("The longest task of a first play", rows);
  console.log(`\nA frame of 5,000 pooled sprites: ${figure(spritesMS)} ms, and ${figure(spritesByClock)} by the clock.`);
  const longest = Math.max(...rows.flatMap((row) => [row["Sender, ms"], row["Receiver, ms"]]));
  const byClock = Math.max(...rows.map((row) => row["By the clock, ms"]));
  return [
    verdict("First play: longest task in processor time, against a frame of 5,000 sprites", longest / spritesMS, "at most", 2),
    verdict("The same by the clock", byClock / spritesByClock, "at most", 2),
    verdict("Loading a scene and warming up: longest task in processor time", least(LOADING, "cpuMS") / spritesMS, "at most", 2),
  ];
}
