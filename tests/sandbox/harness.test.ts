import { expect, test } from "vitest";

test("unit tests have the real PIXI as a global", () => {
  const child = new PIXI.Container().addChild(new PIXI.Container());
  child.parent.position.set(3, 4);
  expect(PIXI.VERSION).toBe("7.4.3");
  expect(child.toGlobal({ x: 1, y: 1 })).toMatchObject({ x: 4, y: 5 });
});
