import { expect, test } from "vitest";
import { serveVideo } from "../support";
import { FOE, onceDrawn, useDesk } from "./desk";

const desk = useDesk();

test("a key is found by its words, previewed and chosen, and a sprite's options have their fields", async () => {
  const blue = await serveVideo(desk.gm, "clips/key.webm", { colors: ["blue"], stepMS: 5000 });
  const tree = { fire_bolt: { blue, orange: "clips/none.webm" }, fire_hiss: { blue: "sounds/chime.wav" } };
  await desk.gm.evaluate((tree) => VFXToolkit.Database.registerEntries("pack", tree), tree);
  const look = { filters: [{ type: "glow" }], tweens: [{ property: "x", to: 5 }], loop: true };
  await desk.stock({
    Test: { components: { it: { type: "sprite", position: { reference: "target" }, texture: "vfx:ring", ...look } } },
  });
  await desk.edit("Test");
  await desk.press("it");
  await desk.press("Picture or video: search the packs");
  await desk.role("searchbox", "Picture or video: search the packs").fill("blue fire");
  await expect.poll(() => desk.window.locator(".vfx-found button").allTextContents()).toEqual(["pack.fire_bolt.blue"]);
  await desk.press("pack.fire_bolt.blue");
  await expect.poll(() => desk.window.locator("video").evaluate((video) => video.videoWidth > 0 && !video.paused)).toBe(true);
  await onceDrawn(desk.gm, async () => (await desk.gm.pixel(FOE.x, FOE.y)).map((channel) => channel > 200)).toEqual([
    false,
    false,
    true,
  ]);
  await desk.role("spinbutton", "Strength outside").fill("2");
  await desk.page.keyboard.press("Tab");
  expect((await desk.json()).components.it).toMatchObject({ texture: "pack.fire_bolt.blue", filters: [{ outerStrength: 2 }] });
});
