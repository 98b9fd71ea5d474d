import { beforeAll, expect, test } from "vitest";
import { openClient } from "../support";

let gm;
beforeAll(async () => {
  gm = await openClient();
  await gm.createScene();
});

test("a sound waits for the first gesture, then plays to its end", async () => {
  await gm.evaluate(() => void canvas.sounds.playAtPosition("sounds/chime.wav", { x: 0, y: 0 }, 30, { volume: 0.5 }));
  await gm.step(200);
  expect(await gm.evaluate(() => [game.audio.locked, game.audio.music, sandbox.sounds])).toEqual([true, undefined, []]);
  await gm.unlockAudio();
  await expect.poll(() => gm.evaluate(() => sandbox.sounds.map(({ event }) => event))).toEqual(["start", "stop"]);
  expect(await gm.evaluate(() => sandbox.sounds[0])).toMatchObject({ src: "sounds/chime.wav", volume: 0.5, clockMS: 200 });
});

test("distance and walls decide what a token hears", async () => {
  await gm.create("Token", { x: 450, y: 450 });
  await gm.create("Wall", { c: [400, 0, 400, 1000] });
  const volumes = await gm.evaluate(async () => {
    canvas.tokens.placeables[0].control();
    const play = (x) => canvas.sounds.playAtPosition("sounds/gong.wav", { x, y: 500 }, 20, { gmAlways: false });
    return (await Promise.all([700, 1000, 300].map(play))).map((sound) => sound?.volume);
  });
  expect(volumes).toEqual([0.5, undefined, undefined]);
});

test("an AudioTimeout calls back, unless it is cancelled", async () => {
  const outcomes = await gm.evaluate(async () => {
    const [kept, cancelled] = [20, 10].map((ms) => new foundry.audio.AudioTimeout(ms, { callback: () => "called" }));
    cancelled.cancel();
    return Promise.all([kept.complete, cancelled.complete.catch(() => "rejected")]);
  });
  expect(outcomes).toEqual(["called", "rejected"]);
});

test("a video is shared until it is cloned", async () => {
  const found = await gm.evaluate(async () => {
    const picture = Object.assign(document.createElement("canvas"), { width: 32, height: 16 });
    const recorder = new MediaRecorder(picture.captureStream(), { mimeType: "video/webm;codecs=vp8" });
    const chunks = [];
    recorder.ondataavailable = ({ data }) => chunks.push(data);
    recorder.start(20);
    while (chunks.filter(({ size }) => size).length < 5) {
      picture.getContext("2d").fillRect(0, 0, 32, 16);
      await new Promise(requestAnimationFrame);
    }
    await new Promise((onstop) => Object.assign(recorder, { onstop }).stop());
    await fetch("fixtures/clip.webm", { method: "PUT", body: new Blob(chunks) });
    const [first, second] = [
      await foundry.canvas.loadTexture("fixtures/clip.webm"),
      await foundry.canvas.loadTexture("fixtures/clip.webm"),
    ];
    const clone = await game.video.cloneTexture(game.video.getVideoSource(first));
    return [first === second, game.video.getVideoSource(clone) === game.video.getVideoSource(first), clone.width];
  });
  expect(found).toEqual([true, false, 32]);
});
