import { expect, test } from "vitest";
import { CALM_STAGE, mostFlashesInASecond, record } from "../presets/flashes";
import { openStage } from "../presets/stage";
import { FILMED, formOf, MELEE } from "./combinations";

const stage = await openStage(CALM_STAGE);

test.each(FILMED)("in photosensitive mode %s shows, without a shake or three flashes in a second", async (name) => {
  const origin = stage.at(MELEE.includes(formOf(name)) ? 6.5 : 3.5, 4.5);
  await stage.play(name, { origin, target: stage.at(7.5, 4.5), outcome: "critical" });
  const { spaces, isShaken } = await record(stage.client, 34);
  expect(isShaken).toBe(false);
  expect(Math.max(...spaces.flat())).toBeGreaterThan(0.002);
  expect(Math.max(...spaces.map(mostFlashesInASecond))).toBeLessThan(3);
});
