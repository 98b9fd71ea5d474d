import { cpus } from "node:os";
import { evening } from "./evening";
import { HITCH_CASES } from "./hitch";
import { MEMORY_CASES } from "./memory";
import { presets } from "./presets";
import { printTable } from "./report";
import { startRig } from "./rig";
import { soak } from "./soak";
import { SPEED_CASES, type Verdict } from "./speed";

const CASES = { ...SPEED_CASES, ...MEMORY_CASES, ...HITCH_CASES, evening, presets, soak } as typeof SPEED_CASES;
/** The cases that compare a frame's cost with the peers', and memory. Together they take under ten minutes. */
const QUICK = ["20k", "100k", "emitters", "memory"];
const asked = process.argv.slice(2).flatMap((name) => (name === "quick" ? QUICK : name));
const chosen = asked.length ? asked : Object.keys(CASES);
const unknown = chosen.find((name) => !Object.hasOwn(CASES, name));
if (unknown) {
  console.error(`There is no case "${unknown}". The cases are: quick, ${Object.keys(CASES).join(", ")}.`);
  process.exit(2);
}

const rig = await startRig();
try {
  console.log(`Chromium ${rig.browser.version()}, WebGL in software, ${cpus().length} × ${cpus()[0].model}`);
  const verdicts: Verdict[] = [];
  for (const name of chosen) verdicts.push(...(await CASES[name](rig)));
  if (verdicts.length) printTable("Targets", verdicts);
} finally {
  await rig.close();
}
