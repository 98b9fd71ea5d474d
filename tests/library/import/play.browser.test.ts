import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openClient, solidTexture } from "../../support";

const TARGET = { x: 200, y: 200 };
const viewport = { width: 400, height: 400 };
const gm = await openClient({ viewport });
const player = await openClient({ user: "player1", world: gm.world, viewport });

const scriptsOf = (client) =>
  client.evaluate(() =>
    performance.getEntriesByType("resource").flatMap(({ name }) => (/modules\/.*\.js$/.test(name) ? [name] : [])),
  );

test("the importers are fetched on first use", async () => {
  const holdsImporters = async () => {
    const scripts = await Promise.all((await scriptsOf(gm)).map(async (url) => (await fetch(url)).text()));
    return scripts.some((script) => script.includes("spawnParticlesPerWave"));
  };
  expect(await holdsImporters()).toBe(false);
  await gm.evaluate(() => VFXToolkit.importEffect({ components: {} }));
  expect(await holdsImporters()).toBe(true);
});

// The forge and the spores rise from their emitter; the others lie around it.
test.each([
  ["own", 0],
  ["forge.emitter", -50],
  ["ward.editor", 0],
  ["spores.flux", -40],
])("%s plays at the target, for everyone", async (name, rise) => {
  await gm.createScene();
  await player.viewScene();
  const [id] = await gm.create("Token", { x: TARGET.x - 50, y: TARGET.y - 50, texture: { src: solidTexture([0, 0, 0]) } });
  await gm.evaluate(
    async ([bytes, id]) => {
      const { effect } = await VFXToolkit.importEffect(new File([new Uint8Array(bytes)], "effect.json"));
      await VFXToolkit.play(effect, { target: canvas.tokens.get(id) }, { seed: 1 });
    },
    [[...readFileSync(`tests/library/import/samples/${name}.json`)], id],
  );
  await gm.sync();
  await player.sync();
  await player.step(800);
  const pixels = await player.pixels();
  const { x, y } = pixels.centroid();
  expect(pixels.count()).toBeGreaterThan(1000);
  expect(Math.hypot(x - TARGET.x, y - TARGET.y - rise)).toBeLessThan(25);
  expect([gm, player].flatMap(({ errors, warnings }) => [...errors, ...warnings])).toEqual([]);
});

test("a texture that does not load here is named: an atlas frame is left out, and a path is kept", async () => {
  const { effect, warnings } = await gm.evaluate(() =>
    VFXToolkit.importEffect({
      lifetime: { min: 1, max: 1 },
      behaviors: [{ type: "textureRandom", config: { textures: ["coin_1.png", "mote1.png", "images/fire.png"] } }],
    }),
  );
  expect(effect.components.particles.config.textures).toEqual(["mote1.png", "images/fire.png"]);
  expect(warnings).toEqual([
    expect.stringContaining("atlas.json#coin_1.png"),
    expect.stringMatching(/images.fire.png.*not found/),
  ]);
});
