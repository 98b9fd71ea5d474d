import { readFileSync } from "node:fs";
import { furnish } from "./presets";
import { printTable } from "./report";
import { assertQuiet, compiledCode, domNodes, memoryInUse, type Rig } from "./rig";
import { verdict, type Verdict } from "./speed";

const MINUTES = Number(process.env.SOAK_MINUTES || 120);
const MINUTES_A_SCENE = 5;
const MINUTES_A_ROW = MINUTES_A_SCENE * Math.ceil(MINUTES / 6 / MINUTES_A_SCENE);

/** Mixed effects, with a scene change in the middle of them every five minutes. */
export async function soak(rig: Rig): Promise<Verdict[]> {
  await rig.serve("clip.webm", readFileSync(new URL("../tests/effects/red-then-blue.webm", import.meta.url)));
  const client = await rig.open({ width: 640, height: 360 });
  const scenes = [await client.evaluate(() => canvas.scene.id)];
  await furnish(client);
  scenes.push(await client.createScene());
  await furnish(client);
  await client.evaluate(() => bench.watchGpu());
  const young = await client.evaluate(() => bench.jitter(0));
  const rows = [];
  for (let turn = 0, minute = MINUTES_A_SCENE; minute <= MINUTES; turn++, minute += MINUTES_A_SCENE) {
    await client.evaluate(() => canvas.pan({ x: 640, y: 360, scale: 0.5 }));
    const played = await client.evaluate((ms) => bench.playFor(ms), MINUTES_A_SCENE * 60_000);
    await client.viewScene(scenes[turn % 2]);
    if (minute % MINUTES_A_ROW) continue;
    await client.step(20, { render: true });
    const code = await compiledCode(client);
    rows.push({
      Minute: minute,
      "Effects so far": played,
      "Data, MB": ((await memoryInUse(client)) - code) / 1e6,
      "Compiled code, MB": code / 1e6,
      "GPU objects": await client.evaluate(() => bench.gpuObjects().living),
      "DOM nodes": await domNodes(client),
      "Ticker listeners": await client.evaluate(() => canvas.app.ticker.count),
    });
  }
  const old = await client.evaluate((ms) => bench.jitter(ms), MINUTES * 60_000);
  assertQuiet(client);
  await client.close();
  printTable("Soak", rows);
  console.log(`\nLargest change in a move between frames: ${young.toFixed(3)} px at first, ${old.toFixed(3)} px at the end.`);
  const [halfway, last] = [rows[Math.ceil(rows.length / 2) - 1], rows.at(-1)!];
  return [
    verdict("Soak: data gained in the second half", last["Data, MB"] - halfway["Data, MB"], "at most", 0.5, " MB"),
    verdict("Soak: GPU objects gained in the second half", last["GPU objects"] - halfway["GPU objects"], "at most", 0, ""),
    verdict("Soak: DOM nodes gained in the second half", last["DOM nodes"] - halfway["DOM nodes"], "at most", 0, ""),
    verdict("Soak: jitter gained", Math.max(0, old - young), "at most", 0.05, " px"),
  ];
}
