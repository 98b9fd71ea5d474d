import { afterAll, expect, test } from "vitest";
import { openClient } from "../../support";
import { tokenAt } from "../../effects/helpers";

const client = await openClient({ viewport: { width: 300, height: 200 } });
await client.createScene();
const references = { origin: await tokenAt(client, 50, 150), target: await tokenAt(client, 250, 150) };
afterAll(() => client.close());

const run = (action, name = "fireball") => client.evaluate(action, { name, references });
const lit = async () => (await client.pixels()).count((rgb) => Math.max(...rgb) > 30);

test.each(["rain", "fireball"])("no frame of the first %s waits for a shader", async (name) => {
  const linksAskedInFrames = await run(async ({ name, references }) => {
    const { gl } = canvas.app.renderer;
    let [asked, isInFrame] = [0, false];
    gl.getProgramParameter = (program, key) => {
      if (isInFrame && key === gl.LINK_STATUS) asked++;
      return WebGL2RenderingContext.prototype.getProgramParameter.call(gl, program, key);
    };
    // Foundry's own shaders.
    sandbox.step(16);
    const handle = await VFXToolkit.play(name, references);
    for (let frame = 0; frame < 14; frame++) {
      isInFrame = true;
      sandbox.step(80);
      isInFrame = false;
      // As a screen does, this lets the GPU finish each frame.
      const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
      gl.flush();
      do await new Promise((resolve) => setTimeout(resolve, 10));
      while (gl.getSyncParameter(fence, gl.SYNC_STATUS) !== gl.SIGNALED);
    }
    await handle.cancel();
    return asked;
  }, name);
  expect([linksAskedInFrames, client.errors]).toEqual([0, []]);
});

test("a large effect is set up over many tasks, and has started when `play` resolves", async () => {
  const tasks = await run(async ({ name, references }) => {
    let [tasks, effect] = [0, undefined];
    Hooks.once("vfx-toolkit.preEffect", (_info, made) => void (effect = made));
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => port2.postMessage(++tasks);
    port2.postMessage(0);
    await VFXToolkit.play(name, references);
    port1.close();
    return effect.playing && tasks / Object.keys(effect.components).length;
  });
  expect(tasks).toBeGreaterThan(1);
  await client.evaluate(() => VFXToolkit.stopAll());
});

test("the next line finds it, and plays keep their order", async () => {
  const lists = await run(async ({ name, references }) => {
    const names = () => VFXToolkit.list().map(({ name }) => name);
    const small = { name: "small", components: { it: { type: "shake" } } };
    const played = [VFXToolkit.play(name, references), VFXToolkit.play(small)];
    const first = names();
    played.push(VFXToolkit.play(name, references, { name: "again" }), VFXToolkit.stop("again"));
    await Promise.all(played);
    const second = names();
    await VFXToolkit.stopAll();
    return [first, second];
  });
  expect(lists).toEqual(Array(2).fill(["fireball", "small"]));
});

test("a token that is deleted meanwhile still gets its effect", async () => {
  const before = await lit();
  const target = await tokenAt(client, 200, 50);
  const deleted = await client.evaluate(async (target) => {
    // Enough to outlast the deletion's way to the server and back.
    const ahead = Array.from({ length: 12 }, () =>
      VFXToolkit.play("fireball", { origin: { x: 1800, y: 1800 }, target: { x: 1900, y: 1800 } }),
    );
    let [isDeleted, wasDeleted] = [false, false];
    Hooks.on("vfx-toolkit.preEffect", () => void (wasDeleted = isDeleted));
    const played = VFXToolkit.play("explosion", { target });
    await fromUuidSync(target).delete();
    isDeleted = true;
    await Promise.all([played, ...ahead]);
    return wasDeleted;
  }, target);
  await client.step(200);
  expect([deleted, (await lit()) > before + 2000, client.errors]).toEqual([true, true, []]);
});

test("warming up leaves nothing behind, and no shader for the first fireball to compile", async () => {
  const warmed = await openClient({ viewport: { width: 200, height: 100 }, idle: true });
  await warmed.createScene();
  const seen = await warmed.evaluate(async () => {
    const census = () => [canvas.primary.children.length, canvas.effects.children.length, canvas.app.ticker.count].join();
    const states = new Set([census()]);
    const { renderer } = canvas.app;
    // The texture that it draws to goes when it is over.
    let stage;
    renderer.on(
      "postrender",
      () => (stage ??= renderer.renderTexture.current?.width === 8 ? renderer.renderTexture.current : undefined),
    );
    while (!stage || stage.valid) states.add(await new Promise((resolve) => setTimeout(() => resolve(census()), 20)));
    let compiled = 0;
    sandbox.step(16);
    renderer.gl.createProgram = () => (compiled++, WebGL2RenderingContext.prototype.createProgram.call(renderer.gl));
    await VFXToolkit.play("fireball", { origin: { x: 20, y: 50 }, target: { x: 150, y: 50 } });
    return { states: states.size, compiled };
  });
  expect([seen, warmed.errors, warmed.warnings]).toEqual([{ states: 1, compiled: 0 }, [], []]);
  await warmed.close();
});
