import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { FIELD, formulaOptions, frameTimes, interruption } from "./formula-cases";
import { usePage } from "./page";

const page = usePage({ viewport: { width: FIELD.width, height: FIELD.height } });

/** Runs in the page. `twins` are one generator on both paths; `compare` draws each path by itself and counts the pixels that differ. */
function install() {
  const soft = (hue, width, height) => {
    const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
    const gradient = context.createLinearGradient(0, 0, width, height);
    gradient.addColorStop(0, `hsl(${hue}, 60%, 80%)`);
    gradient.addColorStop(1, `hsla(${hue + 120}, 60%, 70%, 0.4)`);
    context.fillStyle = gradient;
    context.fillRect(1, 1, width - 2, height - 2);
    return PIXI.Texture.from(context.canvas, { mipmap: 0 });
  };
  const images = [soft(0, 16, 10), soft(180, 12, 14)];
  window.twins = (options) =>
    [{}, { onDeath() {} }].map((path) => {
      const textures = images.slice(0, 1 + (options.seed % 2));
      const generator = new VFXToolkit.ParticleGenerator({ textures, autoUpdate: false, ...options, ...path });
      generator.start();
      return generator;
    });
  window.compare = (pair, ...others) => {
    const pairs = [pair, ...others];
    const { gl, width, height } = canvas.app.renderer;
    const [first, second] = [0, 1].map((shown) => {
      for (const both of pairs) both.forEach(({ particlesContainer }, path) => (particlesContainer.visible = path === shown));
      canvas.app.render();
      const bytes = new Uint8Array(width * height * 4);
      gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
      return bytes;
    });
    let [lit, wrong] = [0, 0];
    for (let at = 0; at < first.length; at += 4) {
      if (second[at] + second[at + 1] + second[at + 2] > 12) lit++;
      if ([0, 1, 2].some((channel) => Math.abs(first[at + channel] - second[at + channel]) > 6)) wrong++;
    }
    return { lit, wrong, inFlight: pair[0].run.simulation.store.inFlight };
  };
}

beforeAll(async () => void (await page().evaluate(install)));

/** Where a quad's edge runs through the centre of a pixel, rounding decides. */
const looksAlike = ({ lit, wrong }) => wrong <= 2 + lit / 200;

const FOUNTAIN = {
  mode: "effect",
  seed: 4,
  area: { x: 100, y: 100, radius: 20 },
  count: 1000,
  initial: 0,
  spawnRate: 300,
  lifetime: [400, 900],
  velocity: { speed: [100, 250], angle: [230, 310] },
  gravity: { y: 400 },
  alpha: { start: 1, end: 0.3 },
};

test("both paths draw the same pixels, also through a change in mid-flight", async () => {
  let litInFlight = 0;
  const property = fc.asyncProperty(formulaOptions, frameTimes, interruption, frameTimes, async (...given) => {
    const moments = await page().evaluate(([options, before, event, after]) => {
      const pair = twins(options);
      const pass = (frames) => {
        for (const generator of pair) for (const ms of frames) generator.update(ms);
        return compare(pair);
      };
      const moments = [pass(before.slice(0, 3)), pass(before.slice(3))];
      for (const generator of pair) void (event === "read" ? generator.particles[0] : generator.configure(event));
      moments.push(pass([]), pass(after));
      for (const generator of pair) generator.stop({ hard: true });
      return moments;
    }, given);
    if (moments[1].inFlight) litInFlight += moments[1].lit;
    expect(moments.filter((moment) => !looksAlike(moment))).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 60, endOnFailure: true });
  expect(litInFlight).toBeGreaterThan(60 * 1000);
});

test.each([
  ["as its ring of records goes round", {}, 0],
  [
    "as the last of a burst are closed up",
    { count: 9000, gravity: {}, velocity: { speed: 9 }, spawnRate: 60, lifetime: [1, 3300], emission: { bursts: 3000 } },
    0,
  ],
  ["with a material", { material: { pattern: "marble", erosion: { start: 0, end: 0.6 } }, altitude: [0, 0.3] }, 0],
  ["while the shader's clock goes round", {}, 2 ** 20 - 1500],
  ["after a week", {}, 7 * 24 * 3600_000],
])("the paths agree %s", async (_, options, skippedMS) => {
  const moments = await page().evaluate(
    ([options, skippedMS]) => {
      const pair = twins(options);
      for (const generator of pair) generator.update(skippedMS);
      return Array.from({ length: 10 }, () => {
        for (const generator of pair) for (let frame = 0; frame < 20; frame++) generator.update(1000 / 60);
        return compare(pair);
      });
    },
    [{ ...FOUNTAIN, ...options }, skippedMS],
  );
  expect(moments.filter((moment) => !looksAlike(moment) || moment.lit < 500 || !moment.inFlight)).toEqual([]);
});

test("a frame uploads only its births, and all of them again after a lost context", async () => {
  const { texels, restored } = await page().evaluate(async (options) => {
    const { view, gl } = canvas.app.renderer;
    const pair = twins({ ...options, count: 10_000, spawnRate: 1000, size: 4 });
    const pass = (ms) => pair.forEach((generator) => generator.update(ms));
    pass(2000);
    compare(pair);
    pass(20);
    let texels = 0;
    gl.texSubImage2D = (...args) => {
      texels += args[4] * args[5];
      WebGL2RenderingContext.prototype.texSubImage2D.apply(gl, args);
    };
    pair[0].particlesContainer.visible = true;
    pair[1].particlesContainer.visible = false;
    canvas.app.render();
    delete gl.texSubImage2D;

    const back = new Promise((resolve) =>
      view.addEventListener("webglcontextrestored", () => setTimeout(resolve), { once: true }),
    );
    gl.getExtension("WEBGL_lose_context").loseContext();
    pass(100);
    await back;
    pass(100);
    return { texels, restored: compare(pair) };
  }, FOUNTAIN);
  expect(texels).toBe(20 * 4);
  expect(looksAlike(restored) && restored.lit > 1000 && restored.inFlight > 500).toBe(true);
});

test("a trickle of births shows on every frame, though its records are seldom uploaded", async () => {
  const { moments, uploads } = await page().evaluate((options) => {
    const { gl } = canvas.app.renderer;
    // Few, large and at once opaque, so that one missing particle shows.
    const pair = twins({
      ...options,
      spawnRate: 120,
      lifetime: 150,
      size: 14,
      fade: { in: 0, out: 0 },
      area: { x: 100, y: 100, radius: 70 },
    });
    let uploads = 0;
    const moments = Array.from({ length: 280 }, () => {
      for (const generator of pair) generator.update(1000 / 60);
      pair[0].particlesContainer.visible = true;
      pair[1].particlesContainer.visible = false;
      gl.texSubImage2D = (...args) =>
        void (
          (uploads += Number(args[8] === pair[0].run.simulation.launcher.flight.records)),
          WebGL2RenderingContext.prototype.texSubImage2D.apply(gl, args)
        );
      canvas.app.render();
      delete gl.texSubImage2D;
      return compare(pair);
    });
    return { moments, uploads };
  }, FOUNTAIN);
  expect(moments.filter((moment) => !looksAlike(moment) || !moment.lit || !moment.inFlight)).toEqual([]);
  expect(uploads).toSatisfy((count) => count > 0 && count < moments.length / 4);
});

test("generators that look alike share their tables, which last for as long as one of them does", async () => {
  const found = await page().evaluate((options) => {
    const textures = () => canvas.app.renderer.texture.managedTextures.filter(({ type }) => type === PIXI.TYPES.FLOAT).length;
    const before = textures();
    const pairs = [twins(options), twins(options)];
    for (const generator of pairs.flat()) generator.update(500);
    for (const pair of pairs) compare(pair);
    const shared = textures() - before;
    for (const generator of pairs[0]) generator.stop({ hard: true });
    const left = compare(pairs[1]);
    for (const generator of pairs[1]) generator.stop({ hard: true });
    return { shared, left, kept: textures() - before };
  }, FOUNTAIN);
  // The two stepped ones have their own records. There is one texture for the others', one of frames and one of curves.
  expect(found).toMatchObject({ shared: 2 + 3, kept: 0 });
  expect(looksAlike(found.left) && found.left.lit > 1000).toBe(true);
});

test.each([
  ["in few calls", true],
  ["one by one, where the browser can do no more", false],
])("small generators are drawn %s, in their order, whatever sets them apart", async (_, hasMultiDraw) => {
  const { moments, calls } = await page().evaluate(
    async ([options, hasMultiDraw]) => {
      const { view, gl } = canvas.app.renderer;
      const loser = gl.getExtension("WEBGL_lose_context");
      const loseContext = () =>
        new Promise((resolve) => {
          view.addEventListener("webglcontextrestored", () => setTimeout(resolve), { once: true });
          loser.loseContext();
        });
      const { getExtension } = WebGL2RenderingContext.prototype;
      if (!hasMultiDraw) gl.getExtension = (name) => (name === "WEBGL_multi_draw" ? null : getExtension.call(gl, name));
      await loseContext();

      const pairs = [];
      const pass = (ms) => pairs.flat().forEach((generator) => generator.update(ms));
      const add = (more = {}) => {
        const area = { x: 30 + 4 * pairs.length, y: 130, radius: 20 };
        const tint = ["red", "lime", "blue"][pairs.length % 3];
        pairs.push(twins({ ...options, seed: 2 * pairs.length, spawnRate: 40, size: 9, area, tint, ...more }));
        // Each has a clock of its own.
        pass(7);
        return pairs.at(-1);
      };
      const callsFor = (path) => {
        for (const pair of pairs) pair.forEach(({ particlesContainer }, at) => (particlesContainer.visible = at === path));
        let calls = 0;
        const spied = [
          [gl, "drawElements"],
          [gl.getExtension("WEBGL_multi_draw") ?? {}, "multiDrawElementsWEBGL"],
        ];
        for (const [owner, name] of spied) owner[name] = () => calls++;
        canvas.app.render();
        for (const [owner, name] of spied) delete owner[name];
        return calls;
      };
      for (let count = 0; count < 20; count++) add();
      pass(300);
      const moments = [compare(...pairs)];
      const calls = callsFor(0) - callsFor(-1);

      const odd = [{ blend: "add" }, { gravity: { y: 0 } }, { alpha: 1 }, { stretch: 0.05 }, { seed: 1 }, { particleAnchor: 0 }];
      for (const more of odd) for (const each of [more, {}]) add(each);
      for (const { particlesContainer } of add()) particlesContainer.alpha = 0.3;
      add();
      for (const { particlesContainer } of add()) particlesContainer.x += 25;
      // This one outgrows its seat, and others take the seats of those that end.
      add({ spawnRate: 900, size: 2 });
      for (let frame = 0; frame < 8; frame++) {
        if (frame === 3) for (const generator of pairs.splice(2, 4).flat()) generator.stop({ hard: true });
        if (frame === 4) add();
        if (frame === 6) await loseContext();
        pass(frame % 2 ? 250 : 30);
        sandbox.step(20, { render: false });
        moments.push(compare(...pairs));
      }
      for (const generator of pairs.flat()) generator.stop({ hard: true });
      delete gl.getExtension;
      if (!hasMultiDraw) await loseContext();
      return { moments, calls };
    },
    [FOUNTAIN, hasMultiDraw],
  );
  expect(moments.filter((moment) => !looksAlike(moment) || moment.lit < 1000 || !moment.inFlight)).toEqual([]);
  expect(calls).toBe(hasMultiDraw ? 2 : 20);
});
