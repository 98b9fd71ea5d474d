import type { BrowserContext } from "playwright-core";
import { toSeed } from "../../src/math/random";

let pages = 0;

/** Runs in the page. A reload draws other numbers, as it would for a user. */
function replaceRandom(seed: number): void {
  if (!location.protocol.startsWith("http")) return;
  const { imul } = Math;
  const loads = (sessionStorage.loads = Number(sessionStorage.loads ?? 0) + 1);
  let state = seed + imul(loads, 0x632be5ab);
  Math.random = () => {
    state = (state + 0x9e3779b9) | 0;
    const once = imul(state ^ (state >>> 16), 0x85ebca6b);
    const twice = imul(once ^ (once >>> 13), 0xc2b2ae35);
    return ((twice ^ (twice >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** Gives effects without a seed the same ones on every run. No two pages of a file share theirs, so they never agree by accident. */
export async function seedRandom(context: BrowserContext): Promise<void> {
  await context.addInitScript(replaceRandom, toSeed(`${process.env.TEST_SEED ?? ""}/${pages++}`));
}
