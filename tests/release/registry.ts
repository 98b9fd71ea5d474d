// `npm run test:release`. These installs download packages and take minutes, so `npm test` leaves them out.
import { pathToFileURL } from "node:url";
import { beforeAll, describe } from "vitest";
import { packTarball, projectWith, testInstalled } from "./installed";
import { CHECKOUT, mustRun } from "./support";

const head = async () => (await mustRun("git", ["rev-parse", "HEAD"], CHECKOUT)).trim();

describe.each([
  ["the npm tarball", packTarball],
  ["the last commit, by its git URL", async () => `git+${pathToFileURL(CHECKOUT)}#${await head()}`],
])("%s", (_name, getSource) => {
  let project;
  beforeAll(async () => {
    project = await projectWith(await getSource());
  });
  testInstalled(() => project, "bundler");
});
