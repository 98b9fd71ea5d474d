import type { BufferResource } from "pixi.js";
import { BUILT_IN_TEXTURES, builtInFrames } from "../library/textures";
import { h, type View } from "./dom";

const SIDE = 64;
const urls = new Map<string, string>();

function surface(width: number, height: number): CanvasRenderingContext2D {
  const element = Object.assign(document.createElement("canvas"), { width, height });
  return element.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
}

/** A built-in texture on black, as a `data:` URL. */
function drawPicture(name: string): string {
  const [{ frame, baseTexture }] = builtInFrames(name) ?? [];
  const pixels = (baseTexture.resource as BufferResource).data as Uint8Array;
  const { width, height } = frame;
  const cutOut = surface(width, height);
  const image = cutOut.createImageData(width, height);
  for (let row = 0; row < height; row++) {
    const start = ((frame.y + row) * baseTexture.width + frame.x) * 4;
    image.data.set(pixels.subarray(start, start + width * 4), row * width * 4);
  }
  // Premultiplied colours are what they would be on black.
  for (let alpha = 3; alpha < image.data.length; alpha += 4) image.data[alpha] = 255;
  cutOut.putImageData(image, 0, 0);
  const square = surface(SIDE, SIDE);
  const [across, down] = [width, height].map((side) => (side * SIDE) / Math.max(width, height));
  square.fillRect(0, 0, SIDE, SIDE);
  square.drawImage(cutOut.canvas, (SIDE - across) / 2, (SIDE - down) / 2, across, down);
  return square.canvas.toDataURL();
}

/** The name of the built-in texture that some effect data uses most. */
export function mainTexture(data: unknown): string | undefined {
  const used = [...(JSON.stringify(data) ?? "").matchAll(/"vfx:(\w+)"/g)].map(([, name]) => name);
  const uses = (name: string) => used.filter((other) => other === name).length;
  return [...new Set(used)].filter((name) => BUILT_IN_TEXTURES.includes(name)).sort((a, b) => uses(b) - uses(a))[0];
}

export async function tintedFile(name: string, tint = "#ffffff"): Promise<File> {
  const image = Object.assign(new Image(), { src: drawPicture(name) });
  await image.decode();
  const square = Object.assign(surface(SIDE, SIDE), { fillStyle: tint, globalCompositeOperation: "multiply" });
  square.fillRect(0, 0, SIDE, SIDE);
  square.drawImage(image, 0, 0);
  const blob = await new Promise<Blob | null>((resolve) => square.canvas.toBlob(resolve));
  return new File(blob ? [blob] : [], `${name}-${tint.slice(1)}.png`, { type: "image/png" });
}

export function texturePicture(name: string, tint = "#fff"): View {
  if (!urls.has(name)) urls.set(name, drawPicture(name));
  return h("span.picture", { style: `background-image:url(${urls.get(name)});background-color:${tint}` });
}
