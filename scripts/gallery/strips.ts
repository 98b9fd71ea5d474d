import { serveFile, type Client } from "../../tests/support";
import { aim, film } from "./camera";
import { MAP_SIZE, MAPS } from "./maps";
import type { Cell } from "./sheet";
import { groupOf, momentsOf, VIEWS } from "./shots";

const MIDDLE = 750;
/** A wall that parts the caster from the target. */
const BETWEEN = { type: "line", x: 200, y: 850, length: 560, width: 100, rotation: -22 };

export interface Filming {
  maps: (keyof typeof MAPS)[];
  references?: object;
  zoom?: number;
  moments?: number[];
  seed?: number;
}

/** For each effect, its frames on one map after another. Only the frames that are kept are drawn. */
export async function filmStrips(client: Client, server: { url: string }, names: string[], filming: Filming) {
  const strips = new Map(names.map((name) => [name, [] as Cell[]]));
  // Frames that are stepped by hand would count as lateness, and thin the particles out.
  await client.evaluate(() => game.settings.set("vfx-toolkit", "adaptiveQuality", false));
  for (const map of filming.maps) {
    const [origin, target] = await setStage(client, server, map);
    for (const name of names) {
      const { width, height, pixels: usual, caster = [-5.5, 1], shift = 0 } = VIEWS[groupOf(name)];
      const pixels = usual * (filming.zoom ?? 1);
      const [x, y] = caster.map((spaces) => MIDDLE + spaces * 100 - 50);
      await client.evaluate(async ({ origin, x, y }) => void (await fromUuidSync(origin).update({ x, y }, { animate: false })), {
        origin,
        x,
        y,
      });
      await client.step(20);
      const size = { width: Math.round(width * pixels), height: Math.round(height * pixels) };
      await aim(client, size, { x: MIDDLE + shift * 100, y: MIDDLE, scale: pixels / 100 });
      const moments = filming.moments ?? momentsOf(name);
      const references = {
        origin: name.startsWith("cast.") ? target : origin,
        target: name === "torch" ? { x: MIDDLE + 70, y: MIDDLE + 20 } : target,
        area: name.startsWith("wall.") ? BETWEEN : undefined,
        ...filming.references,
      };
      const photos = await film(client, [{ name, references }], moments, filming.seed);
      strips.get(name)?.push(...photos.map((photo, index) => ({ photo, label: `${name} ${moments[index]} ms` })));
    }
  }
  return strips;
}

/** Gives the UUIDs of a caster and its target. */
async function setStage(client: Client, server: { url: string }, map: keyof typeof MAPS): Promise<string[]> {
  const { picture, darknessLevel } = MAPS[map];
  const src = await serveFile(`gallery/${map}.svg`, picture, server);
  const environment = { darknessLevel };
  await client.createScene({ width: MAP_SIZE, height: MAP_SIZE, background: { src }, grid: { alpha: 0 }, environment });
  const token = (name: string) => ({ x: MIDDLE - 50, y: MIDDLE - 50, texture: { src: `worlds/demo/${name}.svg` } });
  const ids = await client.create("Token", token("wizard"), token("skeleton"));
  await client.page.waitForFunction(() => canvas.tokens.placeables.every((token) => token.mesh?.texture?.valid));
  return client.evaluate((ids) => ids.map((id) => canvas.scene.tokens.get(id).uuid), ids);
}
