// Installs the locked dependencies when they are missing or out of date, so that a fresh clone needs one command.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("../", import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), "utf8"));

function isInstalled([name, version]) {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(new URL(manifest, root)) && readJson(manifest).version === version;
}

if (!Object.entries(readJson("package.json").devDependencies).every(isInstalled)) {
  console.log("Installing dependencies…");
  const { status } = spawnSync("npm ci --include=dev --no-audit --no-fund", { cwd: root, stdio: "inherit", shell: true });
  process.exit(status ?? 1);
}
