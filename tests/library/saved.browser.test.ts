import { expect, test } from "vitest";
import { openClient } from "../support";

test("every client plays a saved effect by its name, also after a reload", async () => {
  const gm = await openClient();
  const player = await openClient({ user: "player1", world: gm.world });
  await gm.createScene();
  await gm.evaluate(() => {
    const effect = { components: { ray: { type: "beam", origin: [50, 100], target: [350, 100], width: 20, color: "#ff0000" } } };
    return game.settings.set("vfx-toolkit", "library", { entries: [{ version: 1, name: "Mr. Ray", effect }] });
  });
  await gm.sync();
  for (const prepare of [() => player.sync(), () => player.reload()]) {
    await prepare();
    await player.viewScene();
    await player.evaluate(() => void VFXToolkit.play("Mr. Ray", {}, { local: true }));
    await expect.poll(() => player.step(100).then(async () => (await player.pixels()).count())).toBeGreaterThan(1000);
  }
  expect(player.errors).toEqual([]);
});
