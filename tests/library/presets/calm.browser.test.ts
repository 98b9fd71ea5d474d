import { expect, test } from "vitest";
import { CALM_STAGE, mostFlashesInASecond, record } from "./flashes";
import { ALL } from "./groups";
import { openStage } from "./stage";

const stage = await openStage(CALM_STAGE);
const { client } = stage;

test("the measure counts a strobe's flashes", () => {
  const strobe = (depth) => Array.from({ length: 50 }, (_, frame) => (frame % 5 === 1 ? 0.3 + depth : 0.3));
  expect([strobe(0.2), strobe(0.05)].map(mostFlashesInASecond)).toEqual([5, 0]);
});

test.each(ALL)("in photosensitive mode $name shows, without a shake or three flashes in a second", async ({ name }) => {
  await stage.play(name, { origin: stage.at(3.5, 4.5), target: stage.at(8.5, 4.5) });
  const { spaces, isShaken } = await record(client, 55);
  expect(isShaken).toBe(false);
  expect(Math.max(...spaces.flat())).toBeGreaterThan(0.002);
  expect(Math.max(...spaces.map(mostFlashesInASecond))).toBeLessThan(3);
});
