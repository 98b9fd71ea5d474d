import { Random } from "../../src/math/random";
import { nextTask, skip, withoutPainting } from "./frame";
import { tokenReferences } from "./preset";
import { FRAME_MS } from "./workload";

const STEP_MS = 100;
const PLAY_EVERY_MS = 3000;
const DRAW_EVERY_MS = 1500;
const MOST_AT_ONCE = 5;
const ELEMENTS_A_FORM = 3;

const TARGET = { reference: "target" };
const only = (component: object) => ({ components: { only: component } });
const filters = [{ type: "glow", color: "#6fd3ff" }, { type: "blur" }, { type: "colorMatrix", saturate: -1 }];
const OTHERS = [
  only({ type: "sprite", texture: "clip.webm", position: TARGET, duration: 4000 }),
  only({ type: "sprite", texture: "clip.webm", position: TARGET, loop: true, filters }),
  only({ type: "sprite", texture: "clip.webm", position: { reference: "origin" }, target: TARGET, duration: 4000 }),
  only({ type: "sprite", copy: TARGET, duration: 4000, filters, tweens: [{ property: "x", to: 120, duration: 900 }] }),
  only({ type: "sprite", text: "Critical!", position: TARGET, duration: 4000 }),
  only({ type: "sceneFilter", saturation: 0.5, ripple: 0.3, duration: 4000 }),
  only({ type: "light", position: TARGET, flicker: 0.3, loop: true }),
];

let played = 0;

/** Every preset, every form in some elements, and videos, filters, text and a light, in a seeded order. */
function mix(): (string | object)[] {
  const { presets, forms, elements } = VFXToolkit.registry;
  const stuffs = Object.keys(elements);
  const composed = Object.keys(forms)
    .flatMap((form) => Array<string>(ELEMENTS_A_FORM).fill(form))
    .map((form, index) => `${form}.${stuffs[index % stuffs.length]}`);
  const random = new Random("soak");
  const ranked = [...Object.keys(presets), ...composed, ...OTHERS, ...OTHERS].map((effect) => ({ effect, rank: random.next() }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ effect }) => effect);
}

/** Goes on through the mix, and leaves the last of it running. Returns how many effects it has played so far. */
export async function playFor(durationMS: number): Promise<number> {
  const effects = mix();
  for (let passed = 0; passed < durationMS; passed += STEP_MS) {
    if (passed % PLAY_EVERY_MS === 0) {
      const [oldest, ...others] = VFXToolkit.list();
      if (others.length >= MOST_AT_ONCE) void VFXToolkit.stop(oldest.id);
      await VFXToolkit.play(effects[played % effects.length], tokenReferences(), { seed: played++ });
    }
    withoutPainting(() => sandbox.step(STEP_MS, { render: passed % DRAW_EVERY_MS === 500 }));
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
