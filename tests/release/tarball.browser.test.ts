import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe } from "vitest";
import { packTarball, projectWith, testInstalled } from "./installed";
import { CHECKOUT } from "./support";

// What the package declares is linked from the checkout, so that this needs no network. `npm run test:release` uses the registry.
describe("the npm tarball", () => {
  const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(CHECKOUT, "package.json"), "utf8"));
  const linked = Object.keys({ ...dependencies, ...peerDependencies }).map((name) => join(CHECKOUT, "node_modules", name));
  let project;
  beforeAll(async () => {
    project = await projectWith("--offline", "--ignore-scripts", await packTarball(), ...linked);
  }, 600_000);
  testInstalled(() => project, "nodenext");
});
