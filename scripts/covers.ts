import { mkdirSync, writeFileSync } from "node:fs";
import { PRESET_GROUPS } from "../src/library/presets";
import { buildModule, closeAll, openClient, serveFile, startSandbox } from "../tests/support";
import { aim, film } from "./gallery/camera";
import { MAP_SIZE, MAPS } from "./gallery/maps";
import { momentsOf } from "./gallery/shots";

// Photographs each preset for its card in the studio's library.

const FOLDER = new URL("../styles/presets/", import.meta.url);
/** By default all. */
const CHOSEN = process.argv.slice(2);
const SIZE = { width: 224, height: 140 };
const MIDDLE = MAP_SIZE / 2;
/** The grid spaces across a picture. */
const WIDTHS: Record<string, number> = { weather: 4.5, impact: 5, attack: 5.6, aura: 3.4, view: 5 };
/** In ms, where the moment in the docs does not suit so small a picture. */
const MOMENTS: Record<string, number> = {
  arrow: 170,
  "fire-bolt": 540,
  fireball: 900,
  "magic-missile": 720,
  explosion: 300,
  birds: 16_500,
};

buildModule();
const sandbox = await startSandbox();
try {
  const client = await openClient({ sandbox });
  const src = await serveFile("covers/map.svg", MAPS.dark.picture, sandbox);
  const environment = { darknessLevel: 0.15 };
  await client.createScene({ width: MAP_SIZE, height: MAP_SIZE, background: { src }, grid: { alpha: 0 }, environment });
  mkdirSync(FOLDER, { recursive: true });
  for (const [group, names] of Object.entries(PRESET_GROUPS)) {
    await aim(client, SIZE, { x: MIDDLE, y: MIDDLE, scale: SIZE.width / WIDTHS[group] / 100 });
    const reach = group === "attack" ? 1 : 0;
    const references = {
      origin: { x: MIDDLE - 260 * reach, y: MIDDLE + 70 * reach },
      target: { x: MIDDLE + 140 * reach, y: MIDDLE - 30 * reach },
    };
    for (const name of names.filter((one) => !CHOSEN.length || CHOSEN.includes(one))) {
      // So small a view holds too little weather to tell one kind from another.
      const intensity = group === "weather" ? 1.3 : 1;
      const [photo] = await film(
        client,
        [{ name, references: { ...references, intensity } }],
        [MOMENTS[name] ?? momentsOf(name)[2]],
      );
      const webp = await client.evaluate(async (url) => {
        const image = await createImageBitmap(await (await fetch(url)).blob());
        const copy = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
        copy.getContext("2d")?.drawImage(image, 0, 0);
        return copy.toDataURL("image/webp", 0.75).split(",")[1];
      }, photo);
      writeFileSync(new URL(`${name}.webp`, FOLDER), Buffer.from(webp, "base64"));
    }
  }
} finally {
  await closeAll();
  await sandbox.close();
}
