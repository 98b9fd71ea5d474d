import { parseArgs } from "node:util";
import { PRESET_GROUPS } from "../src/library/presets";
import { buildModule, closeAll, openClient, startSandbox, type Client } from "../tests/support";
import { saveHero } from "./gallery/hero";
import { saveSheet, type Cell } from "./gallery/sheet";
import { DOCS_WIDTH, VIEWS, type Group } from "./gallery/shots";
import { filmStrips } from "./gallery/strips";
import { swatches } from "./gallery/swatches";

const text = { type: "string" } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { color: text, scale: text, intensity: text, wind: text, zoom: text, calm: { type: "boolean" } },
});
const { calm, zoom, ...references } = values;
const groups = Object.entries(PRESET_GROUPS) as [Group, string[]][];
const all = groups.flatMap(([group, names]) => names.map((name): [string, Group] => [name, group]));
const known = [...new Set(all.flat()), "hero", "textures"];
const unknown = positionals.find((name) => !known.includes(name));
if (unknown) throw new Error(`There is no "${unknown}". The gallery takes: ${known.join(", ")}.`);
const isWanted = (name: string) => !positionals.length || positionals.includes(name);
const wanted = all.filter((entry) => entry.some(isWanted)).map(([name]) => name);

/** For each group, every preset's third frame on the dark map and on the light one. */
async function saveOverviews(client: Client, strips: Map<string, Cell[]>): Promise<void> {
  for (const [group, names] of groups) {
    const cells = names.flatMap((name) => {
      const strip = strips.get(name)!;
      return [{ photo: strip[strip.length / 2 + 2].photo, label: name }, { photo: strip[2].photo }];
    });
    const { width, pixels, columns } = VIEWS[group];
    await saveSheet(client, `docs/images/presets-${group}.webp`, cells, columns, DOCS_WIDTH / (columns * width * pixels));
  }
  const fireball = strips.get("fireball")!;
  const { width, pixels } = VIEWS.attack;
  await saveSheet(client, "docs/images/fireball.webp", fireball.slice(fireball.length / 2), 3, DOCS_WIDTH / (3 * width * pixels));
}

buildModule();
const sandbox = await startSandbox();
try {
  if (isWanted("hero")) await saveHero(sandbox, "docs/images/hero.webp");
  const client = await openClient({ sandbox, photosensitive: calm });
  if (isWanted("textures")) await saveSheet(client, "docs/images/textures.webp", await swatches(client), 8);
  const strips = await filmStrips(client, sandbox, wanted, { maps: ["light", "dark"], references, zoom: Number(zoom ?? 1) });
  for (const [name, cells] of strips) await saveSheet(client, `screenshots/gallery/${name}.png`, cells, cells.length / 2);
  if (!positionals.length && !Object.keys(values).length) await saveOverviews(client, strips);
  const complaints = [...client.errors, ...client.warnings];
  if (complaints.length) throw new Error(complaints.join("\n"));
} finally {
  await closeAll();
  await sandbox.close();
}
