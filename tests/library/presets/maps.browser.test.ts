import { describe, expect, test } from "vitest";
import { tokenAt } from "../../effects/helpers";
import { solidTexture } from "../../support";
import { inGroups } from "./groups";
import { openStage } from "./stage";

const stage = await openStage();
const { client } = stage;

describe.each([
  ["light", [225, 212, 185]],
  ["dark", [40, 46, 54]],
])("on a %s map", (_tone, color) => {
  test("all weather shows more than a tint", async () => {
    await client.createScene({ width: 2000, height: 2000, background: { src: solidTexture(color) } });
    await stage.lookAt(6, 4);
    await expect.poll(() => client.pixel(600, 400)).toEqual(color);
    const faint = [];
    for (const preset of inGroups("weather")) {
      const [{ data }] = await stage.film(preset);
      const greens = data.filter((_, at) => at % 4 === 1).sort();
      const contrast = greens[Math.floor(greens.length * 0.995)] - greens[Math.floor(greens.length * 0.005)];
      if (contrast < 25) faint.push(`${preset.name}: ${contrast}`);
    }
    expect(faint).toEqual([]);
  });
});

describe("the scripts in the manual of 1.0 that edit a preset", () => {
  test("heal takes a number and a sound", async () => {
    await client.createScene();
    await stage.lookAt(6, 4);
    await client.unlockAudio();
    const ownParts = await client.evaluate(
      async (uuid) => {
        const heal = structuredClone(VFXToolkit.registry.presets.heal);
        const ownParts = Object.keys(heal.components);
        const origin = { reference: "target" };
        heal.components.amount = { type: "scrollingText", origin, content: "+7", textStyle: { fill: "white", fontSize: 48 } };
        heal.components.chime = { type: "positionalSound", origin, src: "sounds/chime.wav" };
        heal.timeline.push({ component: "amount", position: 300 }, { component: "chime", position: 0 });
        window.handle = await VFXToolkit.play(heal, { target: fromUuidSync(uuid).object });
        return ownParts;
      },
      await tokenAt(client, 600, 400),
    );
    const greenAfterAStep = async () => (
      await stage.step(100),
      (await client.pixels()).count(([red, green]) => green > red + 40)
    );
    await expect.poll(greenAfterAStep).toBeGreaterThan(200);
    expect(ownParts.filter((name) => name === "amount" || name === "chime")).toEqual([]);
  });

  test("any weather stays out of a Region that is written into each of its layers", async () => {
    await client.createScene();
    await stage.lookAt(6, 4);
    await client.create("Region", { name: "Indoors", shapes: [{ type: "rectangle", x: 0, y: 0, width: 600, height: 800 }] });
    for (const { name } of inGroups("weather")) {
      await client.evaluate(async (name) => {
        const rain = structuredClone(VFXToolkit.registry.presets[name]);
        for (const layer of Object.values(rain.components)) layer.config.regions = { outside: "Indoors" };
        window.handle = await VFXToolkit.play(rain, {}, { persist: true, name: "weather" });
      }, name);
      await stage.step(1600);
      const across = (await client.pixels()).points().map(({ x }) => x);
      await client.evaluate(() => VFXToolkit.stop("weather"));
      await stage.step(1600);
      expect([across.some((x) => x < 595), across.length > 100], name).toEqual([false, true]);
    }
  });
});
