import { beforeAll, expect, test } from "vitest";
import { openClient, type Client } from "../support";
import { installExtremes } from "./extremes";

/**
 * Counted from outside, so that a loop which the module forgot to charge is caught too. Nearly all of its work calls `Math`.
 * The bounds are for one frame, or for setting up, in the lowest performance mode.
 */
const MOST = { sums: 12_000_000, draws: 3000, vertices: 3_000_000, bytes: 32_000_000 };
/** What gives the other options something to do, where a component needs it. */
const BUSY = {
  particleGenerator: { config: { anchor: { x: 150, y: 100 }, count: 40, initial: 1, velocity: { speed: 200 }, lifetime: 60 } },
  singleAttack: { projectile: { texture: "vfx:spark", duration: 100 } },
  singleImpact: { texture: "vfx:spark" },
  positionalSound: { src: "sounds/chime.wav", x: 150, y: 100 },
  sprite: { texture: "vfx:spark", position: { x: 150, y: 100 } },
  sound: { src: "sounds/chime.wav" },
  beam: { style: "lightning" },
};

let gm: Client;

/** Runs in the page. `strain` plays components as one effect, and gives the most work that any frame of it took. */
function installCounters(MOST, BUSY) {
  const counts = { sums: 0, draws: 0, vertices: 0, bytes: 0 };
  const count = (owner, method, note) => {
    const original = owner[method];
    owner[method] = function (...args) {
      note(...args);
      return original.apply(this, args);
    };
  };
  for (const method of ["imul", "floor", "round", "sqrt", "hypot", "sin", "atan2", "max", "min"]) {
    count(Math, method, () => {
      // Turns what would be a frozen page into a failure.
      if (++counts.sums === 2 * MOST.sums) throw new Error("Runaway");
    });
  }
  const { gl } = canvas.app.renderer;
  count(gl, "drawElements", (_, vertices) => (counts.draws++, (counts.vertices += vertices)));
  count(gl.getExtension("WEBGL_multi_draw"), "multiDrawElementsWEBGL", (_, lengths, ...rest) => {
    for (const vertices of lengths.subarray(0, rest.at(-1)))
      [counts.draws, counts.vertices] = [counts.draws + 1, counts.vertices + vertices];
  });
  count(gl, "drawArrays", (_, __, vertices) => (counts.draws++, (counts.vertices += vertices)));
  count(gl, "bufferData", (_, data) => (counts.bytes += data.byteLength ?? 0));
  count(gl, "texImage2D", (...args) => (counts.bytes += args.length > 6 ? 4 * args[3] * args[4] : 0));
  // What is painted is counted, and need not be seen.
  gl.enable(gl.RASTERIZER_DISCARD);

  const isPlain = (value) => value?.constructor === Object;
  window.merged = (under, over) =>
    isPlain(under) && isPlain(over)
      ? { ...under, ...Object.fromEntries(Object.entries(over).map(([key, value]) => [key, merged(under[key], value)])) }
      : over;
  // The name that `extremesOf` gives where any text will do.
  VFXToolkit.registry.behaviors[100] = { update() {} };
  window.unnamed = [];
  window.isValid = (...components) => {
    try {
      counts.sums = 0;
      new VFXToolkit.VFXEffect({ components: { ...components } }).resolveReferences();
      return true;
    } catch (error) {
      if (!error.problems?.[0]?.path.length) unnamed.push(`${JSON.stringify(components).slice(0, 300)}: ${error.message}`);
      return false;
    }
  };
  window.casesOf = (type) => extremesOf(type).map(({ name, data }) => ({ name, data: merged(BUSY[type], data) }));
  window.strain = async (components) => {
    const over = new Set();
    const close = () => {
      const { limit, done } = VFXToolkit.diagnose().work;
      for (const kind in done) if (done[kind] > 2 * limit[kind]) over.add(`${kind}: ${done[kind]}`);
      for (const kind in counts) {
        if (counts[kind] > MOST[kind]) over.add(`${kind}: ${counts[kind]}`);
        counts[kind] = 0;
      }
    };
    for (const kind in counts) counts[kind] = 0;
    const effect = new VFXToolkit.VFXEffect({ components: { ...components } });
    let isOver = false;
    effect.play({}, { seed: 5 }).then(
      () => (isOver = true),
      (error) => (isOver = over.add(error.message)),
    );
    while (!effect.playing && !isOver) await new Promise((resolve) => setTimeout(resolve));
    close();
    // The last frame is one that catches up on a hidden tab.
    for (const speed of [1, 1, 1000]) {
      canvas.app.ticker.speed = speed;
      sandbox.step(40);
      close();
    }
    await effect.cancel();
    return [...over];
  };
}

beforeAll(async () => {
  gm = await openClient({ performance: 0, viewport: { width: 200, height: 150 } });
  await gm.evaluate(async () => void (await game.settings.set("vfx-toolkit", "adaptiveQuality", false)));
  await gm.createScene();
  await gm.create("Wall", { c: [90, 0, 90, 80] }, { c: [0, 130, 400, 130] });
  await gm.evaluate(installExtremes);
  await gm.evaluate(`(${installCounters})(${JSON.stringify(MOST)}, ${JSON.stringify(BUSY)})`);
});

test("no number of any component, at either of its limits, takes a frame past the bound", async () => {
  const { faults, counts } = await gm.evaluate(async () => {
    const [faults, counts] = [[], {}];
    window.valid = {};
    for (const type of Object.keys(VFXToolkit.registry.components)) {
      const cases = casesOf(type);
      valid[type] = cases.filter(({ data }) => isValid(data));
      counts[type] = [valid[type].length, cases.length];
      for (let from = 0; from < valid[type].length; from += 16) {
        const some = valid[type].slice(from, from + 16);
        if (!(await strain(some.map(({ data }) => data))).length) continue;
        const before = faults.length;
        for (const { name, data } of some) for (const fault of await strain([data])) faults.push(`${name}: ${fault}`);
        if (faults.length === before && isValid(...some.map(({ data }) => data)))
          faults.push(some.map(({ name }) => name).join());
      }
    }
    return { faults: [...faults, ...unnamed], counts };
  });
  expect(faults).toEqual([]);
  // The rest were refused by name. A type whose data is mostly refused needs an entry in BUSY.
  expect(Object.entries(counts).filter(([, [played, all]]) => played < all / 2)).toEqual([]);
  expect(counts.particleGenerator[0]).toBeGreaterThan(300);
});

test("nor do many limits at once, in many components", async () => {
  const faults = await gm.evaluate(async () => {
    let state = 7;
    const pick = (list) => list[(state = (state * 48271) % 2147483647) % list.length];
    const faults = [];
    for (const cases of Object.values(valid)) {
      const large = cases.filter(({ name }) => !/=(0|-)/.test(name));
      for (let round = 0; round < Math.sqrt(large.length) / 2; round++) {
        const names = [];
        let data = cases[0].data;
        for (let turn = 0; turn < 12; turn++) {
          const next = pick(large);
          const key = next.name.split(/[.=×[]/)[1];
          const combined = merged(data, { [key]: next.data[key] });
          if (isValid(combined)) [data] = [combined, names.push(next.name)];
        }
        const copies = [8, 4, 2, 1].map((count) => Array(count).fill(data)).find((all) => isValid(...all));
        for (const fault of await strain(copies)) faults.push(`${fault}: ${names}`);
      }
    }
    return faults;
  });
  expect(faults).toEqual([]);
});
