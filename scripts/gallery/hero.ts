import { openClient } from "../../tests/support";
import { aim, film, type Cue } from "./camera";
import { saveSheet } from "./sheet";

const MOMENT = 2000;

/** A fight in the demo world's dungeon. */
export async function saveHero(sandbox: { url: string }, path: string): Promise<void> {
  const client = await openClient({ sandbox, world: "demo" });
  const [wizard, knight, ogre, skeleton, lurker] = await client.evaluate(async () => {
    const spaces = { Wizard: [1.5, 4], Knight: [2.3, 6.7], Ogre: [7.6, 3.4], Skeleton: [8.2, 6.8], Lurker: [13, 2.4] };
    await canvas.scene.update({ "environment.darknessLevel": 0.3 });
    const tokens = Object.keys(spaces).map((name) => canvas.scene.tokens.getName(name));
    for (const [index, [x, y]] of Object.values(spaces).entries())
      await tokens[index].update({ x: 100 + x * 100, y: 100 + y * 100, hidden: false });
    return tokens.map((token) => token.uuid);
  });
  await client.page.waitForFunction(() => canvas.tokens.placeables.every((token) => token.mesh?.texture?.valid));
  await aim(client, { width: 1600, height: 940 }, { x: 900, y: 605, scale: 1.06 });
  const cue = (name: string, age: number, references: object): Cue => ({ name, start: MOMENT - age, references });
  const cues = [
    cue("embers", MOMENT, { intensity: 0.25 }),
    cue("shield", MOMENT, { target: wizard }),
    cue("halo", MOMENT, { target: knight }),
    cue("torch", MOMENT, { target: { x: 250, y: 255 } }),
    cue("torch", MOMENT - 300, { target: { x: 250, y: 855 } }),
    cue("fireball", 1470, { origin: wizard, target: ogre }),
    cue("magic-missile", 830, { origin: wizard, target: ogre }),
    cue("lightning-bolt", 470, { origin: knight, target: skeleton }),
    cue("frost-nova", 620, { target: lurker, scale: 0.75 }),
    cue("teleport", 520, { target: { x: 1450, y: 920 }, scale: 0.95 }),
  ];
  const [photo] = await film(client, cues, [MOMENT]);
  await saveSheet(client, path, [{ photo }], 1);
  await client.close();
}
