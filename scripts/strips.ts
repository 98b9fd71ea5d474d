import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { PRESET_GROUPS } from "../src/library/presets";
import { hashUnit, toSeed } from "../src/math/random";
import { buildModule, closeAll, openClient, startSandbox } from "../tests/support";
import { MAPS } from "./gallery/maps";
import { saveSheet } from "./gallery/sheet";
import { groupOf, VIEWS } from "./gallery/shots";
import { filmStrips, type Filming } from "./gallery/strips";

// Films effects by name, six frames each. With --key the strips are shuffled, numbered and unlabelled, for judging blind.

const SHEET_WIDTH = 2000;

const text = { type: "string" } as const;
const flag = { type: "boolean" } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    out: text,
    key: text,
    rows: text,
    map: text,
    at: text,
    zoom: text,
    seed: text,
    references: text,
    calm: flag,
    built: flag,
  },
});
const { out = "screenshots/strips", key, rows, map = "mid", seed = "7" } = values;
const groups: Record<string, string[] | undefined> = { ...PRESET_GROUPS, presets: Object.values(PRESET_GROUPS).flat() };
const names = [...new Set(positionals.flatMap((name) => groups[name] ?? name))];
const maps = map.split(",") as Filming["maps"];
if (!names.length) throw new Error(`Name some effects, or some of these groups: ${Object.keys(groups).join(", ")}.`);
if (maps.some((name) => !(name in MAPS))) throw new Error(`--map takes: ${Object.keys(MAPS).join(", ")}.`);
if (key) names.sort((a, b) => hashUnit(toSeed(a, out), 0) - hashUnit(toSeed(b, out), 0));

if (!values.built) buildModule();
const sandbox = await startSandbox();
try {
  const client = await openClient({ sandbox, photosensitive: values.calm });
  const moments = values.at?.split(",").map(Number);
  const columns = moments ? moments.length * maps.length : 6;
  // Frames that share a sheet are drawn no larger than it shows them.
  const { width, pixels } = VIEWS[groupOf(names[0])];
  const zoom = Number(values.zoom ?? (rows ? Math.min(1, SHEET_WIDTH / (columns * width * pixels)) : 1));
  const references = JSON.parse(values.references ?? "{}") as object;
  const strips = [...(await filmStrips(client, sandbox, names, { maps, references, zoom, moments, seed: Number(seed) }))];
  const numberOf = (index: number) => String(index + 1).padStart(2, "0");
  if (rows) {
    for (let first = 0; first < strips.length; first += Number(rows)) {
      const cells = strips.slice(first, first + Number(rows)).flatMap(([, frames]) => frames);
      await saveSheet(client, join(out, `sheet-${numberOf(first / Number(rows))}.png`), cells, columns);
    }
  } else {
    for (const [index, [name, frames]] of strips.entries()) {
      const cells = key ? frames.map(({ photo }) => ({ photo })) : frames;
      await saveSheet(client, join(out, `${key ? numberOf(index) : name}.png`), cells, 3);
    }
  }
  if (key) writeFileSync(key, names.map((name, index) => `${numberOf(index)} ${name}\n`).join(""));
  const complaints = [...client.errors, ...client.warnings];
  if (complaints.length) throw new Error(complaints.join("\n"));
} finally {
  await closeAll();
  await sandbox.close();
}
