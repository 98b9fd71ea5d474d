import { cpus } from "node:os";
import { MEMORY_CASES } from "./memory";
import { presets } from "./presets";
import { printTable } from "./report";
import { startRig } from "./rig";
import { soak } from "./soak";
import { SPEED_CASES, type Verdict } from "./speed";

const CASES = { ...SPEED_CASES, ...MEMORY_CASES, presets, soak } as typeof SPEED_CASES;
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CASES);
const unknown = chosen.find((name) => !Object.hasOwn(CASES, name));
if (unknown) {
  console.error(`There is no case "${unknown}". The cases are: ${Object.keys(CASES).join(", ")}.`);
  process.exit(2);
}

const rig = await startRig();
try {
  console.log(`Chromium ${rig.browserVersion}, WebGL in software, ${cpus().length} × ${cpus()[0].model}`);
  const verdicts: Verdict[] = [];
  for (const name of chosen) verdicts.push(...(await CASES[name](rig)));
  if (verdicts.length) printTable("Targets", verdicts);
} finally {
  await rig.close();
}
