import { Random } from "../src/math/random";
import type { Client } from "../tests/support";
import type { Timing } from "./page/frame";
import { takeTurns } from "./processor-time";
import { mean, median, percentile, printTable } from "./report";
import { assertQuiet, type Rig } from "./rig";
import { verdict, type Verdict } from "./speed";

const VIEW = { width: 960, height: 540 };
const SCENE = { width: 6400, height: 3600 };
const SPACE = 100;
const WALLS = 200;
const LOADS = { "Empty scene": 0, "A busy evening": 1, "Ten times that": 10 };
const WARM_UP_FRAMES = 180;
const ROUNDS = 4;
const FRAMES_A_ROUND = 60;
const PAINTED_FRAMES = 3;

/** A dungeon that is all in view, with what lasts already playing. */
export async function openEvening(rig: Rig, load: number): Promise<Client> {
  const client = await rig.open(VIEW, SCENE);
  const random = new Random("dungeon");
  const corner = () => [SCENE.width, SCENE.height].map((side) => SPACE * Math.floor(random.between(0, side / SPACE - 4)));
  const walls = Array.from({ length: WALLS }, corner).map(([x, y], index) => ({
    c: index % 2 ? [x, y, x + 2 * SPACE, y] : [x, y, x, y + 2 * SPACE],
  }));
  const pairs = Array.from({ length: 10 * Math.max(1, load) }, corner);
  await client.create("Wall", ...walls);
  await client.create("Token", ...pairs.flatMap(([x, y]) => [0, 3].map((apart) => ({ x: x + apart * SPACE, y }))));
  await client.evaluate((view) => canvas.pan(view), { x: SCENE.width / 2, y: SCENE.height / 2, scale: VIEW.width / SCENE.width });
  await client.evaluate((times) => bench.beginEvening(times), load);
  await client.evaluate((frames) => bench.runEvening(frames, false), WARM_UP_FRAMES);
  return client;
}

/** Weather, 30 torches, 10 auras, 3 zones and an attack every second; and ten times that. */
export async function evening(rig: Rig): Promise<Verdict[]> {
  const lanes = [];
  for (const [name, load] of Object.entries(LOADS)) lanes.push({ name, client: await openEvening(rig, load) });
  const traced = await takeTurns(rig, lanes, ROUNDS, ({ client }) =>
    client.evaluate((frames) => bench.runEvening(frames, false), FRAMES_A_ROUND),
  );
  const rows = [];
  for (const [lane, { name, client }] of lanes.entries()) {
    const mains = traced[lane].map(({ processor }) => processor);
    const painted: Timing[] = await client.evaluate((frames) => bench.runEvening(frames), PAINTED_FRAMES);
    const { budget, work } = await client.evaluate(() => VFXToolkit.diagnose());
    const shown = Math.min(
      ...["births", "parts", "screens"].map((kind) => (work.wanted[kind] ? work.done[kind] / work.wanted[kind] : 1)),
    );
    rows.push({
      Load: name,
      Particles: budget.demand,
      "Main, mean ms": mean(mains),
      "Main, p99": percentile(mains, 0.99),
      "Whole, ms": median(painted.map(({ whole }) => whole)),
      "Work done, %": 100 * shown,
    });
    assertQuiet(client);
    await client.close();
  }
  printTable("A busy evening", rows);
  const [empty, once, tenfold] = rows.map((row) => row["Main, mean ms"]);
  return [verdict("Ten busy evenings: against one", (tenfold - empty) / (once - empty), "at most", 10)];
}
