import { PNG } from "pngjs";
import { chime } from "./sample-sound";

/** Opacity at a point, with both coordinates running from −1 to 1. */
type Shape = (x: number, y: number) => number;

const glow =
  (softness: number): Shape =>
  (x, y) =>
    Math.max(0, 1 - x * x - y * y) ** softness;
const grain =
  (lobes: number): Shape =>
  (x, y) =>
    2.5 * (0.75 + 0.15 * Math.sin(lobes * Math.atan2(y, x) + lobes) - Math.hypot(x, y));
const star: Shape = (x, y) => 2.2 * (1 - Math.abs(x) ** 0.6 - Math.abs(y) ** 0.6) + 0.4 * glow(3)(x, y);
const flake: Shape = (x, y) => 4 * (0.62 + 0.3 * Math.cos(6 * Math.atan2(y, x)) - Math.hypot(x, y));
const cloud: Shape = (x, y) => glow(2)(x, y) * (0.8 + 0.2 * Math.sin(5 * x + 2 * Math.sin(4 * y)));

function whitePng(size: number, shape: Shape): Buffer {
  const png = new PNG({ width: size, height: size });
  png.data.fill(255);
  const unit = (pixel: number) => ((pixel + 0.5) / size) * 2 - 1;
  for (let index = 0; index < size * size; index++) {
    const opacity = shape(unit(index % size), unit(Math.floor(index / size)));
    png.data[index * 4 + 3] = Math.round(255 * Math.min(1, Math.max(0, opacity)));
  }
  return PNG.sync.write(png);
}

const icon = (body: string) =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="128" height="128" viewBox="0 0 128 128">${body}</svg>`);

/** Files that a Foundry data folder would hold, by path. */
export function sampleFiles(): Map<string, Buffer> {
  const files = new Map<string, Buffer>();
  const shared = "worlds/shared_assets/particles";
  for (const n of [1, 2, 3, 4]) files.set(`${shared}/dust${n}.png`, whitePng(32, grain(n + 1)));
  for (const n of [1, 2, 3]) files.set(`mote${n}.png`, whitePng(32, glow(n)));
  return files
    .set("sounds/chime.wav", chime(1, 660))
    .set("sounds/gong.wav", chime(10, 165))
    .set(`${shared}/snow.png`, whitePng(32, flake))
    .set(`${shared}/spark.png`, whitePng(32, star))
    .set(`${shared}/mote.png`, whitePng(32, glow(2)))
    .set(`${shared}/fog.png`, whitePng(128, cloud))
    .set("dust1.png", whitePng(32, grain(2)))
    .set("a.png", whitePng(32, glow(1)))
    .set("b.png", whitePng(32, grain(5)))
    .set(
      "icons/svg/explosion.svg",
      icon(`<path d="M64 8l11 35 32-18-18 31 33 12-35 9 14 33-31-21-14 31-6-36-34 14 23-29L8 50l36-2-8-32 21 25z" fill="#ddd"/>`),
    )
    .set("special.png", whitePng(48, star))
    .set(
      "icons/svg/mystery-man.svg",
      icon(
        `<circle cx="64" cy="64" r="60" fill="#3a3f4b"/><g fill="#8a91a0"><circle cx="64" cy="48" r="19"/><path d="M28 100a36 30 0 0 1 72 0q-36 24-72 0"/></g>`,
      ),
    )
    .set(
      "icons/svg/dice-target.svg",
      icon(`<path d="M64 10l47 27v54l-47 27-47-27V37zM64 34l28 48H36z" fill="none" stroke="#ddd" stroke-width="7"/>`),
    );
}
