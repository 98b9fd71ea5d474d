import { Random } from "../../src/math/random";
import { nextTask, timeFrame, withoutPainting, type Timing } from "./frame";
import { FRAME_MS } from "./workload";

const WEATHER = ["rain", "leaves", "embers", "snow", "fireflies", "ash", "blossoms", "dust", "bubbles", "hail"];
const ELEMENTS = ["fire", "cold", "radiant", "necrotic", "poison", "arcane", "lightning", "nature", "acid", "force"];
const ATTACKS = ["slash", "bolt.fire", "shot", "burst.fire", "claw.poison", "ray.cold", "smash.thunder", "cone.fire"];

const random = new Random("evening");
let load = 0;
let owedAttacks = 0;
let attacks = 0;

const play = (name: string, references: object) => VFXToolkit.play(name, references, { local: true, seed: attacks });

/** Lights what lasts, for a scene with 20 tokens to each `times`. Half of them have an aura. */
export async function beginEvening(times: number): Promise<void> {
  const { width, height } = canvas.dimensions.sceneRect;
  const anywhere = () => ({ x: random.next() * width, y: random.next() * height });
  const repeat = async (count: number, start: (index: number) => Promise<unknown>) => {
    for (let index = 0; index < count * times; index++) await start(index);
  };
  load = times;
  await repeat(1, (index) => play(WEATHER[index % WEATHER.length], {}));
  await repeat(30, () => play("torch", { target: anywhere() }));
  await repeat(10, (index) => play(`aura.${ELEMENTS[index % ELEMENTS.length]}`, { target: canvas.tokens.placeables[2 * index] }));
  await repeat(3, (index) => play(`zone.${ELEMENTS[index % ELEMENTS.length]}`, { target: anywhere() }));
}

/** Tokens stand in pairs, and one of a pair attacks the other. The call to `play` is not timed here. */
export async function runEvening(frames: number, isPainted = true): Promise<Timing[]> {
  const timings = [];
  for (let frame = 0; frame < frames; frame++) {
    for (owedAttacks += (load * FRAME_MS) / 1000; owedAttacks >= 1; owedAttacks--) {
      const [origin, target] = canvas.tokens.placeables.slice(2 * Math.floor(random.next() * 10 * load));
      await play(ATTACKS[attacks++ % ATTACKS.length], { origin, target });
    }
    await nextTask();
    timings.push(isPainted ? timeFrame() : withoutPainting(timeFrame));
  }
  return timings;
}
