import * as PIXI from "pixi.js";
import { expect, test } from "vitest";
import { ParticleGenerator } from "../../src/particles/generator";

test("emission.spacing fans each wave out evenly, from the same first angle", () => {
  const generator = new ParticleGenerator({
    mode: "effect",
    container: new PIXI.Container(),
    autoUpdate: false,
    bounds: { x: 0, y: 0, width: 1000, height: 1000 },
    anchor: { x: 500, y: 500 },
    area: { x: 10, y: 0 },
    velocity: { speed: 100, angle: 0 },
    lifetime: 5000,
    emission: { interval: 600, perWave: 3, spacing: 90 },
  });
  generator.start();
  for (let frame = 0; frame < 50; frame++) generator.update(20);
  expect(generator.particles.map(({ x, y }) => [Math.round(x), Math.round(y)])).toEqual([
    [610, 500],
    [500, 610],
    [390, 500],
    [550, 500],
    [500, 550],
    [450, 500],
  ]);
  generator.stop({ hard: true });
});
