import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openClient } from "../support";
import { lit, tokenAt } from "./helpers";

const examples = ["effects", "extending"].flatMap((page) =>
  [...readFileSync(`docs/${page}.md`, "utf8").matchAll(/```js\n([^]*?)```/g)].map(([, code], index) => ({
    page,
    number: index + 1,
    code,
  })),
);

const gm = await openClient();

test.each(examples)("example $number of $page draws, ends and cleans up", async ({ code }) => {
  await gm.createScene();
  const uuids = [await tokenAt(gm, 80, 200), await tokenAt(gm, 320, 120)];
  const empty = await lit(gm);
  const body = code.replaceAll("game.user.targets.first()", "target");
  await gm.evaluate(`{
    const [token, target] = ${JSON.stringify(uuids)}.map((uuid) => fromUuidSync(uuid).object);
    window.result = "pending";
    (async () => { ${body} })().then(() => (result = "done"), (error) => (result = error.stack));
  } 0`);
  let most = 0;
  for (let frame = 0; frame < 200 && (await gm.evaluate(() => result)) === "pending"; frame++) {
    await gm.step(100);
    if (most < 100) most = Math.max(most, (await lit(gm)) - empty);
  }
  expect(await gm.evaluate(() => result)).toBe("done");
  expect(most).toBeGreaterThan(100);
  expect(await lit(gm)).toBe(empty);
  expect([...gm.errors, ...gm.warnings]).toEqual([]);
  expect(code.trim().split("\n").length).toBeLessThan(code.includes("registry") ? 30 : 50);
});
