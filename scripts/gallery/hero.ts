import { openClient } from "../../tests/support";
import { saveAnimation } from "./animation";
import { aim, film, type Cue } from "./camera";
import { saveSheet } from "./sheet";

const SIZE = { width: 880, height: 516 };
const FRAME_MS = 60;
const FRAMES = 110;
/** What lasts has this long to fill before the first frame. */
const LEAD_MS = 1500;

/** A fight in the demo world's dungeon, as a moving picture. */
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
  await aim(client, SIZE, { x: 900, y: 605, scale: SIZE.width / 1510 });
  const cue = (name: string, start: number, references: object): Cue => ({ name, start: LEAD_MS + start, references });
  const cues = [
    cue("torch", -LEAD_MS, { target: { x: 250, y: 255 } }),
    cue("torch", -1200, { target: { x: 250, y: 855 } }),
    cue("aura.radiant", -LEAD_MS, { target: knight }),
    cue("zone.necrotic", -LEAD_MS, { target: lurker, scale: 0.7 }),
    cue("fireball", 0, { origin: wizard, target: ogre }),
    cue("cone.cold", 1900, { origin: knight, target: skeleton }),
    cue("magic-missile", 3200, { origin: wizard, target: ogre }),
    cue("line.lightning", 4300, { origin: ogre, target: knight }),
    cue("heal", 5000, { target: knight }),
  ];
  const moments = Array.from({ length: FRAMES }, (_, frame) => LEAD_MS + frame * FRAME_MS);
  const frames = await film(client, cues, moments, 7, "image/webp");
  saveAnimation(path, frames, SIZE, FRAME_MS);
  const stills = frames.filter((_, frame) => frame % 12 === 8).map((photo) => ({ photo }));
  await saveSheet(client, "screenshots/gallery/hero.png", stills, 3, 0.75);
  await client.close();
}
