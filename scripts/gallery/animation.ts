import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** "RIFF", the size, and "WEBP". */
const HEADER_BYTES = 12;
const DO_NOT_BLEND = 0b10;

function chunk(name: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  const size = Buffer.alloc(4);
  size.writeUInt32LE(body.length);
  return Buffer.concat([Buffer.from(name), size, body, Buffer.alloc(body.length % 2)]);
}

function threeBytes(...values: number[]): Buffer {
  const bytes = Buffer.alloc(3 * values.length);
  values.forEach((value, index) => bytes.writeUIntLE(value, 3 * index, 3));
  return bytes;
}

/** The picture data of a lossy WebP file, without its colour profile. */
function pictureOf(file: Buffer): Buffer {
  for (let at = HEADER_BYTES; at < file.length;) {
    const size = file.readUInt32LE(at + 4);
    if (file.toString("latin1", at, at + 4) === "VP8 ") return chunk("VP8 ", file.subarray(at + 8, at + 8 + size));
    at += 8 + size + (size % 2);
  }
  throw new Error("A frame is not a lossy WebP picture.");
}

/** Joins WebP `data:` URLs of one size into an animation that loops. */
export function saveAnimation(
  path: string,
  frames: string[],
  { width, height }: { width: number; height: number },
  frameMS: number,
) {
  const header = chunk("VP8X", Buffer.from([0b10, 0, 0, 0]), threeBytes(width - 1, height - 1));
  const pictures = frames.map((url) => {
    const picture = pictureOf(Buffer.from(url.split(",")[1], "base64"));
    return chunk("ANMF", threeBytes(0, 0, width - 1, height - 1, frameMS), Buffer.from([DO_NOT_BLEND]), picture);
  });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, chunk("RIFF", Buffer.from("WEBP"), header, chunk("ANIM", Buffer.alloc(6)), ...pictures));
}
