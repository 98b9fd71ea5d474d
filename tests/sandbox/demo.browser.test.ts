import { afterAll, beforeAll, expect, test } from "vitest";
import { EXAMPLES } from "../../sandbox/demo/examples";
import { Client, launchChromium } from "../support";

let browser, demo, gm, player;
beforeAll(async () => {
  browser = await launchChromium();
  demo = new Client(await browser.newPage({ viewport: { width: 820, height: 640 } }), "demo");
  demo.page.setDefaultTimeout(100_000);
  await demo.page.goto(`${process.env.SANDBOX_URL}/?clock=manual`);
  for (const user of ["gm", "player1"]) await demo.page.waitForSelector(`#run-${user}:enabled`);
  [gm, player] = ["gm", "player1"].map((user) => demo.page.frame({ url: (url) => url.searchParams.get("user") === user }));
  // Scripts and files load in real time, which the manual clock would outrun.
  const files = Object.values(EXAMPLES).flatMap((code) => code.match(/worlds\/\S+\.png/g) ?? []);
  for (const view of [gm, player])
    await view.evaluate(async (textures) => {
      await new VFXToolkit.VFXEffect({ components: { all: { type: "particleGenerator", mode: "ambient", textures } } }).load();
    }, files);
});
afterAll(() => browser.close());

/** Runs a few frames and gives the picture. */
const advance = (view, frames) =>
  view.evaluate(async (frames) => {
    for (let frame = 0; frame < frames; frame++) await sandbox.step(100, { render: false });
    canvas.app.render();
    return canvas.app.view.toDataURL();
  }, frames);

test("the player sees neither the hidden token nor the one behind the door", async () => {
  const seen = (view) => view.evaluate(() => canvas.tokens.placeables.filter((token) => token.isVisible).map(({ name }) => name));
  expect(await seen(gm)).toEqual(["Wizard", "Knight", "Ogre", "Skeleton", "Lurker"]);
  expect(await seen(player)).toEqual(["Wizard", "Knight", "Ogre"]);
});

test.each(Object.keys(EXAMPLES))("the macro %j changes the picture", async (label) => {
  const view = label.includes("everyone") ? player : gm;
  const before = await advance(view, 60);
  await demo.page.selectOption("#example", { label });
  await demo.page.click("#run-gm");
  await expect.poll(async () => (await advance(view, 2)) !== before).toBe(true);
  expect([...demo.errors, ...demo.warnings]).toEqual([]);
});

test("the buttons play through the game system", async () => {
  const running = () => gm.evaluate(() => VFXToolkit.list().map(({ name }) => name));
  for (const [label, effect] of Object.entries({
    "Swing a sword": "slash",
    "Cast a cone": "cone.cold",
    "Conjure a cloud": "zone.poison",
  })) {
    await demo.page.getByRole("button", { name: label }).click();
    await expect.poll(running).toContain(effect);
  }
  await demo.page.getByRole("button", { name: "Drop concentration" }).click();
  await expect.poll(running).not.toContain("zone.poison");
  expect([...demo.errors, ...demo.warnings]).toEqual([]);
});
