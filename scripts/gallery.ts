import { parseArgs } from "node:util";
import { PRESET_GROUPS } from "../src/library/presets";
import { buildModule, closeAll, openClient, startSandbox } from "../tests/support";
import { saveSheet } from "./gallery/sheet";
import type { Group } from "./gallery/shots";
import { filmStrips } from "./gallery/strips";

const text = { type: "string" } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { color: text, scale: text, intensity: text, wind: text, calm: { type: "boolean" } },
});
const { calm, ...references } = values;
const all = Object.entries(PRESET_GROUPS).flatMap(([group, names]) => names.map((name): [string, Group] => [name, group as Group]));
const wanted = all.filter((entry) => !positionals.length || entry.some((name) => positionals.includes(name)));

buildModule();
const sandbox = await startSandbox();
try {
  const client = await openClient({ sandbox, photosensitive: calm });
  const strips = await filmStrips(client, sandbox, wanted, references);
  for (const [name, cells] of strips) await saveSheet(client, `screenshots/gallery/${name}.png`, cells, cells.length / 2);
  const complaints = [...client.errors, ...client.warnings];
  if (complaints.length) throw new Error(complaints.join("\n"));
} finally {
  await closeAll();
  await sandbox.close();
}
