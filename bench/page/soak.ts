import { Random } from "../../src/math/random";
import { nextTask, skip } from "./frame";
import { tokenReferences } from "./preset";
import { FRAME_MS } from "./workload";

const STEP_MS = 100;
const PLAY_EVERY_MS = 3000;
const DRAW_EVERY_MS = 2000;
const MOST_AT_ONCE = 5;

const random = new Random("soak");

/** Plays random presets through `play` and leaves the last of them running. Returns how many it played. */
export async function playFor(durationMS: number): Promise<number> {
  const names = Object.keys(VFXToolkit.registry.presets);
  let played = 0;
  for (let passed = 0; passed < durationMS; passed += STEP_MS) {
    if (passed % PLAY_EVERY_MS === 0) {
      const [oldest, ...others] = VFXToolkit.list();
      if (others.length >= MOST_AT_ONCE) void VFXToolkit.stop(oldest.id);
      await VFXToolkit.play(names[Math.floor(random.next() * names.length)], tokenReferences(), { seed: played++ });
    }
    sandbox.step(STEP_MS, { render: passed % DRAW_EVERY_MS === 1000 });
    await nextTask();
  }
  return played;
}

/** The largest change, in pixels, in any particle's move from one frame to the next, in a generator of some age. */
export function jitter(ageMS: number): number {
  let most = 0;
  const generator = new VFXToolkit.ParticleGenerator({
    mode: "effect",
    seed: 1,
    area: { x: 1000, y: 1000, radius: 300 },
    emission: {},
    velocity: { speed: 100 },
    turbulence: 20,
    onUpdate({ x, data }: { x: number; data: Record<string, number> }) {
      most = Math.max(most, Math.abs(x - 2 * data.last + data.earlier) || 0);
      [data.earlier, data.last] = [data.last, x];
    },
  });
  generator.start();
  generator.update(ageMS);
  skip(1100);
  most = 0;
  skip(300 * FRAME_MS);
  generator.stop({ hard: true });
  return most;
}
