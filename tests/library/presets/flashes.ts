import type { Client } from "../../support";
import { VIEW } from "./stage";

/** The measure is a mean over each grid space, for which a hundred pixels are enough. */
export const CALM_STAGE = { photosensitive: true, pixelsPerSpace: 10 };

const FRAME_MS = 40;
/** WCAG's general flash: a pair of opposing changes of relative luminance by this much. */
const FLASH = 0.1;

/** Each grid space's relative luminance on each frame, and whether the camera moved. */
export function record(client: Client, frames: number) {
  return client.evaluate(
    ({ frames, frameMS, columns }) => {
      const { gl, width, height } = canvas.app.renderer;
      const side = width / columns;
      const bytes = new Uint8Array(width * height * 4);
      const linear = Array.from({ length: 256 }, (_, value) => (value / 255) ** 2.2 / side ** 2);
      const spaces = Array.from({ length: (width * height) / side ** 2 }, () => new Array(frames).fill(0));
      const cameras = new Set();
      for (let frame = 0; frame < frames; frame++) {
        sandbox.step(frameMS);
        cameras.add(canvas.stage.worldTransform.toString());
        gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
        for (let at = 0; at < width * height; at++)
          spaces[Math.floor(at / width / side) * (width / side) + Math.floor((at % width) / side)][frame] +=
            0.2126 * linear[bytes[4 * at]] + 0.7152 * linear[bytes[4 * at + 1]] + 0.0722 * linear[bytes[4 * at + 2]];
      }
      return { spaces, isShaken: cameras.size > 1 };
    },
    { frames, frameMS: FRAME_MS, columns: VIEW.width },
  );
}

export function mostFlashesInASecond(luminances: number[]) {
  const turns = [];
  let [direction, extreme] = [1, luminances[0]];
  for (const [frame, luminance] of luminances.entries()) {
    if ((luminance - extreme) * direction >= FLASH) {
      turns.push(frame * FRAME_MS);
      [direction, extreme] = [-direction, luminance];
    } else if ((luminance - extreme) * direction < 0) extreme = luminance;
  }
  return Math.max(0, ...turns.map((from) => turns.filter((time) => time >= from && time < from + 1000).length / 2));
}
