import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { zipSync } from "fflate";
import { build } from "vite";
import { moduleFiles, readManifest } from "../bin/module-files.js";
import { readText, ROOT } from "./release/checkout";
import { areNoticesCurrent } from "./release/notices";
import { checkStartupSize, scriptSizes, startupBytes } from "./release/sizes";
import { taggedRelease } from "./release/tagged";

const HELP = `Usage: npm run package -- [options]

Builds module.zip and module.json for Foundry's installer.

  --manifest <address>    Where the newest module.json will be published
  --download <address>    Where this version's module.zip will be published
  --repository <address>  The project's page (also --url)
  --tag <tag>             With --repository: takes both addresses from this GitHub release, and writes notes.md
  --out <folder>          Where to write both files; by default release/`;

const text = { type: "string" } as const;
const OPTIONS = {
  manifest: text,
  download: text,
  repository: text,
  url: text,
  tag: text,
  out: text,
  help: { type: "boolean", short: "h" },
} as const;

/** Fixed, so that the same source gives the same archive. */
const FILE_TIME = new Date(2000, 0, 1);

function readOptions() {
  try {
    return parseArgs({ options: OPTIONS }).values;
  } catch (cause) {
    throw new Error(`${(cause as Error).message}\n\n${HELP}`, { cause });
  }
}

function address(option: string, given: string | undefined): string | undefined {
  if (given === undefined || (/^https?:\/\/\S+$/.test(given) && URL.canParse(given))) return given;
  throw new Error(`--${option} takes an address that begins with https:// or http://, not "${given}".`);
}

function row(name: string, bytes: number, note: string): void {
  console.log(`${name.padEnd(34)}${bytes.toLocaleString("en").padStart(10)} bytes ${note}`.trimEnd());
}

async function main(): Promise<void> {
  const options = readOptions();
  if (options.help) return console.log(HELP);
  // npm keeps for itself an option that does not follow "--".
  const swallowed = Object.keys(OPTIONS).find((name) => process.env[`npm_config_${name}`]);
  if (swallowed) throw new Error(`Put "--" before the options: npm run package -- --${swallowed} …`);
  const own = readManifest(ROOT);
  const url = address(options.url ? "url" : "repository", options.url ?? options.repository);
  const tagged = options.tag === undefined ? undefined : taggedRelease(url, options.tag, own.version, readText("CHANGELOG.md"));
  const manifest = {
    ...own,
    url,
    ...tagged?.addresses,
    manifest: address("manifest", options.manifest) ?? tagged?.addresses.manifest,
    download: address("download", options.download) ?? tagged?.addresses.download,
  };

  await build({ root: ROOT, logLevel: "warn" });
  if (!areNoticesCurrent()) throw new Error('NOTICES.md does not match what is bundled. Run "npm run notices".');
  const files: Record<string, Buffer> = Object.fromEntries(
    moduleFiles(ROOT).map((path) => [path, readFileSync(join(ROOT, path))]),
  );
  files["module.json"] = Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`);

  const sizes = scriptSizes(files, manifest.esmodules);
  for (const { path, gzipped, atStartup } of sizes) row(path, gzipped, atStartup ? "gzipped" : "gzipped, loaded later");
  row("Loaded at start", startupBytes(sizes), "gzipped");
  checkStartupSize(startupBytes(sizes));

  const out = options.out ? resolve(process.env.INIT_CWD ?? ".", options.out) : join(ROOT, "release");
  const archive = zipSync(files, { level: 9, mtime: FILE_TIME });
  mkdirSync(out, { recursive: true });
  writeFileSync(join(out, "module.zip"), archive);
  writeFileSync(join(out, "module.json"), files["module.json"]);
  if (tagged) writeFileSync(join(out, "notes.md"), tagged.notes);
  row("module.zip", archive.length, "");
  console.log(`Wrote module.zip and module.json to ${out}.`);
  if (!manifest.manifest || !manifest.download)
    console.log(
      "Foundry needs --manifest and --download to install and update it by address. It can be unzipped by hand as it is.",
    );
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
