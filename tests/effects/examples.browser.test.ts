import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openClient, solidTexture } from "../support";
import { tokenAt } from "./helpers";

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
  const look = { texture: { src: solidTexture([0, 0, 90]) } };
  const uuids = [await tokenAt(gm, 80, 200, look), await tokenAt(gm, 320, 120, look)];
  const { data: before } = await gm.pixels();
  const changed = async () => (await gm.pixels()).data.filter((value, at) => Math.abs(value - before[at]) > 8).length;
  const isPlaying = () => gm.evaluate(() => result === "pending" || VFXToolkit.list().length > 0);
  const body = code.replaceAll("game.user.targets.first()", "target");
  await gm.evaluate(`{
    const [token, target] = ${JSON.stringify(uuids)}.map((uuid) => fromUuidSync(uuid).object);
    window.result = "pending";
    (async () => { ${body} })().then(() => (result = "done"), (error) => (result = error.stack));
  } 0`);
  let most = 0;
  for (let frame = 0; frame < 200 && (await isPlaying()); frame++) {
    await gm.step(100);
    if (most < 100) most = Math.max(most, await changed());
  }
  expect(await gm.evaluate(() => result)).toBe("done");
  expect(most).toBeGreaterThan(100);
  expect(await changed()).toBe(0);
  expect([...gm.errors, ...gm.warnings]).toEqual([]);
  expect(code.trim().split("\n").length).toBeLessThan(code.includes("registry") ? 30 : 50);
});
