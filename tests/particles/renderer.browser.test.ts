import { expect, test } from "vitest";
import { serveFile, solidTexture } from "../support";
import { BLACK, usePage, WHITE } from "./page";

const page = usePage();

/** Runs in the page: draws a busy generator, and plain sprites in the same state, and counts the pixels that differ. */
async function compareWithSprites({ options, images, atlas, masked, straight }) {
  const paint = (hue) => {
    const context = Object.assign(document.createElement("canvas"), { width: 32, height: 32 }).getContext("2d");
    const gradient = context.createLinearGradient(0, 0, 32, 20);
    gradient.addColorStop(0, `hsla(${hue}, 90%, 60%, 1)`);
    gradient.addColorStop(1, `hsla(${hue + 120}, 90%, 60%, 0.2)`);
    context.fillStyle = gradient;
    context.fillRect(2, 2, 28, 28);
    return new PIXI.BaseTexture(context.canvas, {
      alphaMode: straight ? PIXI.ALPHA_MODES.NPM : PIXI.ALPHA_MODES.UNPACK,
      mipmap: 0,
    });
  };
  const box = (...numbers) => new PIXI.Rectangle(...numbers);
  const textures = Array.from({ length: images }, (_, index) => new PIXI.Texture(paint(index * 37)));
  if (atlas) {
    const base = textures.pop().baseTexture;
    textures.push(new PIXI.Texture(base, box(0, 0, 20, 12), box(0, 0, 40, 30), box(15, 3, 20, 12)));
    textures.push(new PIXI.Texture(base, box(4, 8, 12, 20), box(0, 0, 30, 30), box(2, 9, 20, 12), 2));
  }
  const look = {
    textures,
    alpha: [0.3, 1],
    scale: { x: [0.5, 2], y: [-1, 2] },
    tint: ["white", "orange", "#4080ff"],
    rotation: { speed: [-900, 900] },
  };
  const mask = () => masked && new PIXI.Graphics().beginFill().drawCircle(200, 150, 90);
  const generator = await emit(
    { area: { x: 0, y: 0, width: 400, height: 300 }, velocity: { speed: 60 }, mask: mask() || null, ...look, ...options },
    { spawn: 150 },
  );
  run(500);
  const read = () => {
    canvas.app.render();
    const bytes = new Uint8Array(400 * 300 * 4);
    const { gl } = canvas.app.renderer;
    gl.readPixels(0, 0, 400, 300, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    return bytes;
  };
  const ours = read();
  const sprites = canvas.primary.addChild(Object.assign(new PIXI.Container(), { elevation: 0, sortLayer: 800, sort: 0 }));
  for (const { texture, x, y, rotation, alpha, tint, scale } of generator.particles) {
    const sprite = sprites.addChild(
      Object.assign(new PIXI.Sprite(texture), { x, y, rotation, alpha, tint, blendMode: generator.blendMode }),
    );
    sprite.scale.copyFrom(scale);
    sprite.anchor.copyFrom(options.particleAnchor ?? { x: 0.5, y: 0.5 });
  }
  if (masked) sprites.mask = sprites.addChild(mask());
  generator.stop({ hard: true });
  const theirs = read();
  sprites.destroy({ children: true });
  const empty = read();
  const differing = (a, b) =>
    a.filter((_, at) => at % 4 === 0 && [0, 1, 2].some((channel) => Math.abs(a[at + channel] - b[at + channel]) > 4)).length;
  return { drawn: differing(ours, empty), wrong: differing(ours, theirs) };
}

test.each([
  ...["normal", "add", "screen", "multiply"].map((blend) => [`${blend} blending`, { options: { blend } }]),
  ["a mask", { masked: true, options: { blend: "add" } }],
  ["eight images", { images: 8 }],
  ["twenty images", { images: 20, options: { blend: "add" } }],
  ["trimmed and rotated atlas frames", { atlas: true }],
  ["straight alpha", { straight: true }],
  ["an anchor off the centre", { options: { particleAnchor: { x: 0, y: 1 } } }],
  ["a size", { atlas: true, options: { size: [10, 50] } }],
])("with %s, particles look as PIXI's own sprites do", async (_, setup) => {
  await page().createScene({ backgroundColor: "#607050" });
  const { drawn, wrong } = await page().evaluate(compareWithSprites, { images: 1, options: {}, ...setup });
  expect(drawn).toBeGreaterThan(8000);
  // Where a quad's edge runs through the centre of a pixel, rounding decides.
  expect(wrong).toBeLessThan(drawn / 200);
});

test("eight images take one draw call, nine take two, and a generator out of view takes none", async () => {
  const calls = await page().evaluate(
    async (paths) => {
      const { gl } = canvas.app.renderer;
      const count = () => {
        let draws = 0;
        for (const name of ["drawArrays", "drawElements"])
          gl[name] = (...args) => (draws++, WebGL2RenderingContext.prototype[name].apply(gl, args));
        canvas.app.render();
        delete gl.drawArrays;
        delete gl.drawElements;
        return draws;
      };
      const added = async (options) => {
        const before = count();
        await emit({ area: { x: 200, y: 150, radius: 99 }, ...options }, { spawn: 3000 });
        return count() - before;
      };
      return [
        await added({ textures: paths.slice(1) }),
        await added({ textures: paths }),
        await added({ area: { x: 900, y: 900 }, clip: true }),
      ];
    },
    Array.from({ length: 9 }, (_, index) => solidTexture([index, 0, 0], 2)),
  );
  expect(calls).toEqual([1, 2, 0]);
});

test("a particle whose centre is off screen still shows its edge", async () => {
  await page().evaluate(() => void emit({ area: { x: 440, y: 100 }, scale: 6 }, { spawn: 1 }));
  await expect.poll(() => page().pixel(396, 100)).toEqual(WHITE);
});

test("the draw order holds when particles in between die", async () => {
  await page().evaluate(async () => {
    await emit({ area: { x: 50, y: 50 } });
    for (const [tint, lifetime] of [
      [0xff0000, 50],
      [0x00ff00, 999],
      [0xffff00, 50],
      [0x0000ff, 999],
    ])
      Object.assign(generator.spawnParticle(), { tint, lifetime });
    run(100);
  });
  expect(await page().pixel(50, 50)).toEqual([0, 0, 255]);
  await page().evaluate(() => void (generator.particles[1].visible = false));
  expect(await page().pixel(50, 50)).toEqual([0, 255, 0]);
});

test("generators sort by elevation, layer and sort, also when those change", async () => {
  await page().evaluate(async () => {
    window.red = await emit({ area: { x: 50, y: 50 }, tint: "red", sort: 2 }, { spawn: 1 });
    await emit({ area: { x: 50, y: 50 }, tint: "blue", sort: 1 }, { spawn: 1 });
  });
  expect(await page().pixel(50, 50)).toEqual([255, 0, 0]);
  await page().evaluate(() => void (generator.elevation = 5));
  expect(await page().pixel(50, 50)).toEqual([0, 0, 255]);
  await page().evaluate(() => void red.configure({ elevation: 5, sort: 0, sortLayer: 900 }));
  expect(await page().pixel(50, 50)).toEqual([255, 0, 0]);
});

test("clip and mask are in scene coordinates on a padded scene, and the mask wins", async () => {
  await page().createScene({ padding: 0.05 });
  await page().evaluate(async () => void (await emit({ area: { x: 200, y: 150 }, size: 600, clip: true }, { spawn: 1 })));
  expect((await page().pixels()).bounds()).toEqual({ x: 100, y: 100, width: 300, height: 200 });
  await page().evaluate(() => generator.configure({ clip: new PIXI.Rectangle(120, 130, 40, 50) }));
  expect((await page().pixels()).bounds()).toEqual({ x: 120, y: 130, width: 40, height: 50 });
  await page().evaluate(() => void (generator.mask = new PIXI.Circle(300, 200, 30)));
  expect((await page().pixels()).count()).toBeCloseTo(Math.PI * 900, -2);
  await page().evaluate(() => generator.configure({ mask: null, clip: false }));
  expect((await page().pixels()).count()).toBe(400 * 300);
});

test("the caller's mask survives a stop and a scene change", async () => {
  await page().evaluate(async () => {
    window.mask = new PIXI.Graphics().beginFill().drawRect(0, 0, 50, 50);
    (await emit({ area: { x: 50, y: 50 }, mask }, { spawn: 1 })).stop({ hard: true });
    generator.start({ spawn: 1 });
  });
  expect((await page().pixels()).count()).toBe(64);
  await page().createScene();
  expect(await page().evaluate(() => [mask.destroyed, mask.parent, mask.renderable])).toEqual([false, null, true]);
});

test("blur softens the edge and keeps the blend mode", async () => {
  await page().createScene({ backgroundColor: "#0000ff" });
  await page().evaluate(
    async () => void (await emit({ area: { x: 200, y: 150 }, size: 100, tint: "red", blend: "add", blur: 8 }, { spawn: 1 })),
  );
  const pixels = await page().pixels();
  expect(pixels.at(200, 150)).toEqual([expect.closeTo(255, -1), 0, 255]);
  expect(pixels.at(252, 150)[0]).toBeGreaterThan(30);
  expect(pixels.at(252, 150)[0]).toBeLessThan(128);
});

test("a texture appears when it arrives, and a dot stands in for a missing one", async () => {
  const path = await serveFile("late.png", Buffer.from(solidTexture([0, 255, 0]).split(",")[1], "base64"));
  let open;
  const gate = new Promise((resolve) => (open = resolve));
  await page().page.route("**/late.png", (route) => gate.then(() => route.continue()));
  await page().evaluate((path) => {
    for (const [x, texture] of [
      [50, path],
      [150, "gone.png"],
      [250, "gone.png"],
    ]) {
      new VFXToolkit.ParticleGenerator({ mode: "effect", area: { x, y: 50 }, textures: texture }).start({ spawn: 1 });
    }
  }, path);
  await expect.poll(async () => (await page().pixel(250, 50))[0]).toBeGreaterThan(240);
  expect(await page().pixel(50, 50)).toEqual(BLACK);
  open();
  await expect.poll(() => page().pixel(50, 50)).toEqual([0, 255, 0]);
  expect(page().warnings.filter((warning) => warning.includes("VFX Toolkit"))).toEqual([expect.stringContaining('"gone.png"')]);
  expect(
    page()
      .errors.splice(0)
      .filter((error) => !/404|gone\.png/.test(error)),
  ).toEqual([]);
});

test("a factory's objects and a shader class are drawn", async () => {
  await page().evaluate(async () => {
    const particleFactory = () => new PIXI.Graphics().beginFill(0x00ff00).drawRect(-5, -5, 10, 10);
    await emit({ area: { x: 50, y: 50 }, velocity: { x: 100 }, size: 20, particleFactory }, { spawn: 1 });
    await emit(
      { area: { x: 200, y: 50 }, tint: "red", shaderClass: foundry.canvas.rendering.shaders.BaseSamplerShader },
      { spawn: 1 },
    );
    run(500);
  });
  const pixels = await page().pixels();
  expect(pixels.bounds(([, green]) => green > 200)).toEqual({ x: 90, y: 40, width: 20, height: 20 });
  expect(pixels.bounds(([red]) => red > 200)).toEqual({ x: 192, y: 42, width: 16, height: 16 });
});

test("sub-emitters are drawn with their own look, within their parent's clip", async () => {
  await page().createScene({ padding: 0.05 });
  await page().evaluate(async () => {
    const subEmitters = { config: { textures: square, tint: "red", rotation: { spread: 0 } } };
    await emit(
      { area: { x: 200, y: 200 }, lifetime: 50, clip: { x: 0, y: 0, width: 200, height: 300 }, subEmitters },
      { spawn: 1 },
    );
    run(100);
  });
  expect((await page().pixels()).bounds(([red, green]) => red > 200 && !green)).toEqual({ x: 192, y: 192, width: 8, height: 16 });
});

test("a fading stop dims sub-emitters too, also under a mask that comes later, and leaves the container's alpha alone", async () => {
  await page().evaluate(async () => {
    const subEmitters = { config: { textures: square, lifetime: 60_000, rotation: { spread: 0 } } };
    await emit({ area: { x: 100, y: 100 }, lifetime: 50, subEmitters }, { spawn: 1 });
    run(100);
    generator.configure({ lifetime: 60_000, area: { x: 200, y: 100 } });
    generator.spawnParticles(1);
    generator.stop({ fade: 1000 });
    run(400);
    generator.configure({ clip: { x: 0, y: 0, width: 200, height: 300 } });
    run(100);
  });
  const pixels = await page().pixels();
  for (const x of [100, 196]) expect(Math.abs(pixels.at(x, 100)[0] - 128)).toBeLessThan(3);
  expect([pixels.at(204, 100), await page().evaluate(() => generator.particlesContainer.alpha)]).toEqual([BLACK, 1]);
});

test("a frame or an anchor that a script changes in place shows at once", async () => {
  const lit = async () => (await page().pixels()).bounds(([red]) => red > 200);
  await page().evaluate(async () => {
    window.own = PIXI.Texture.fromBuffer(new Uint8Array(16 * 16 * 4).fill(255), 16, 16);
    await emit({ area: { x: 100, y: 100 }, textures: [own], particleAnchor: { x: 0, y: 0 } }, { spawn: 1 });
  });
  expect(await lit()).toEqual({ x: 100, y: 100, width: 16, height: 16 });
  await page().evaluate(() => void (generator.particleAnchor.x = 1));
  expect(await lit()).toEqual({ x: 84, y: 100, width: 16, height: 16 });
  await page().evaluate(() => void (own.frame = new PIXI.Rectangle(0, 0, 8, 4)));
  expect(await lit()).toEqual({ x: 92, y: 100, width: 8, height: 4 });
});

test("particles return after a lost WebGL context", async () => {
  await page().evaluate(
    async () => void (await emit({ area: { x: 200, y: 150, radius: 99 }, textures: [square, "a.png"] }, { spawn: 40 })),
  );
  const before = await page().pixels();
  await page().evaluate(async () => {
    const { view, gl } = canvas.app.renderer;
    const event = (name) => new Promise((resolve) => view.addEventListener(name, () => setTimeout(resolve), { once: true }));
    const restored = event("webglcontextrestored");
    gl.getExtension("WEBGL_lose_context").loseContext();
    await restored;
  });
  expect(before.count()).toBeGreaterThan(3000);
  expect((await page().pixels()).equals(before)).toBe(true);
});
