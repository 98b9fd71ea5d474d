import { serveFile, type Client } from "../../tests/support";
import { aim, film } from "./camera";
import { MAP_SIZE, MAPS } from "./maps";
import type { Cell } from "./sheet";
import { momentsOf, VIEWS, type Group } from "./shots";

const MIDDLE = 750;
const CASTER = { x: MIDDLE - 550, y: MIDDLE + 100 };

/** For each preset, its frames on the light map and then on the dark one. */
export async function filmStrips(
  client: Client,
  server: { url: string },
  wanted: [string, Group][],
  given: object,
  zoom: number,
) {
  const strips = new Map(wanted.map(([name]) => [name, [] as Cell[]]));
  for (const [mapName, { picture, darknessLevel }] of Object.entries(MAPS)) {
    const src = await serveFile(`gallery/${mapName}.svg`, picture, server);
    await client.createScene({
      width: MAP_SIZE,
      height: MAP_SIZE,
      background: { src },
      grid: { alpha: 0 },
      environment: { darknessLevel },
    });
    const token = (name: string, x: number, y: number) => ({ x: x - 50, y: y - 50, texture: { src: `worlds/demo/${name}.svg` } });
    const ids = await client.create("Token", token("wizard", CASTER.x, CASTER.y), token("skeleton", MIDDLE, MIDDLE));
    const [origin, target] = await client.evaluate((ids) => ids.map((id) => canvas.scene.tokens.get(id).uuid), ids);
    await client.page.waitForFunction(() => canvas.tokens.placeables.every((token) => token.mesh?.texture?.valid));
    for (const [name, group] of wanted) {
      const { width, height } = VIEWS[group];
      const pixels = VIEWS[group].pixels * zoom;
      const x = MIDDLE - (group === "attack" ? 190 : 0);
      await aim(
        client,
        { width: Math.round(width * pixels), height: Math.round(height * pixels) },
        { x, y: MIDDLE, scale: pixels / 100 },
      );
      const moments = momentsOf(name, group);
      const references = { origin, target: name === "torch" ? { x: MIDDLE + 70, y: MIDDLE + 20 } : target, ...given };
      const photos = await film(client, [{ name, references }], moments);
      strips.get(name)?.push(...photos.map((photo, index) => ({ photo, label: `${name} ${moments[index]} ms` })));
    }
  }
  return strips;
}
