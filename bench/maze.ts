import { Random } from "../src/math/random";
import type { Client } from "../tests/support";
import { VIEW } from "./page/workload";

export const MAZE_MAGNIFY = 12.5;
export const MAZE_SCENE = { width: VIEW.width * MAZE_MAGNIFY, height: VIEW.height * MAZE_MAGNIFY };
const SPACE = 100;

/** Puts walls on so many of the scene's grid edges, and zooms out to show all of it. */
export async function buildMaze(client: Client, count: number): Promise<void> {
  const random = new Random("maze");
  const edges = [];
  for (let x = 0; x < MAZE_SCENE.width; x += SPACE) {
    for (let y = 0; y < MAZE_SCENE.height; y += SPACE) {
      edges.push({ c: [x, y, x + SPACE, y], rank: random.next() }, { c: [x, y, x, y + SPACE], rank: random.next() });
    }
  }
  const walls = edges.sort((a, b) => a.rank - b.rank).slice(0, count);
  if (count) await client.create("Wall", ...walls.map(({ c }) => ({ c })));
  await client.evaluate((view) => canvas.pan(view), {
    x: MAZE_SCENE.width / 2,
    y: MAZE_SCENE.height / 2,
    scale: 1 / MAZE_MAGNIFY,
  });
}
