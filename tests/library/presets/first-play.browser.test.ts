import { expect, test } from "vitest";
import { openStage } from "./stage";

const stage = await openStage();
const { client } = stage;

test.each(["rain", "fireball", "lightning-bolt"])("the first play of %s compiles no shader", async (name) => {
  await client.evaluate(() => {
    sandbox.step(16);
    const { gl } = canvas.app.renderer;
    globalThis.compiled = 0;
    gl.createProgram = () => (globalThis.compiled++, WebGL2RenderingContext.prototype.createProgram.call(gl));
  });
  await stage.play(name, { origin: stage.at(3.5, 4.5), target: stage.at(8.5, 4.5) });
  const compiled = await client.evaluate(() => {
    for (let frame = 0; frame < 20; frame++) sandbox.step(80);
    return globalThis.compiled;
  });
  expect(compiled).toBe(0);
});
