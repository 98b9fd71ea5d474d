import type { Client } from "../tests/support";
import type { Timing } from "./page/frame";
import { median, printTable } from "./report";
import { assertQuiet, type Rig } from "./rig";
import { verdict, type Verdict } from "./speed";

export const TOKENS = [
  { x: 200, y: 300 },
  { x: 800, y: 300 },
];
export const WALLS = [{ c: [700, 100, 1100, 100] }, { c: [1100, 100, 1100, 600] }];

export async function furnish(client: Client): Promise<void> {
  await client.create("Token", ...TOKENS);
  await client.create("Wall", ...WALLS);
}

/** Plays each preset for the first time on one page, as a table would in the course of an evening. */
export async function presets(rig: Rig): Promise<Verdict[]> {
  const client = await rig.open({ width: 1280, height: 720 });
  await furnish(client);
  await client.evaluate(() => bench.watchGpu());
  const middle = (timings: Timing[], key: keyof Timing) => median(timings.map((timing) => timing[key]));
  const empty: Timing[] = await client.evaluate(() => bench.timeEmptyFrames());
  const rows = [];
  let compiled = 0;
  for (const name of await client.evaluate(() => Object.keys(VFXToolkit.registry.presets))) {
    const result = await client.evaluate((preset) => bench.measurePreset(preset), name);
    compiled += result.compiled;
    rows.push({
      Preset: `\`${name}\``,
      Particles: result.particles,
      Overdraw: result.overdraw,
      "Main, ms": middle(result.timings, "main"),
      "Whole, ms": middle(result.timings, "whole"),
      "First call, ms": result.startMS,
      "Worst main, ms": Math.max(...result.timings.map(({ main }: Timing) => main)),
    });
  }
  const atlasMS = await client.evaluate(() => bench.timeAtlas());
  assertQuiet(client);
  await client.close();
  printTable("Presets", rows);
  console.log(`\nWith no effect: main ${middle(empty, "main").toFixed(2)} ms, whole ${middle(empty, "whole").toFixed(1)} ms.`);
  console.log(`Drawing the atlas: ${atlasMS.toFixed(0)} ms.`);
  return [verdict("Presets: shaders compiled in a first play", compiled, "at most", 0, "")];
}
