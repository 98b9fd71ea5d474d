import type { Client } from "./client";
import { serveFile } from "./server";

export interface VideoOptions {
  /** CSS colours, each of which fills the picture for `stepMS`. */
  colors: string[];
  stepMS?: number;
  width?: number;
  height?: number;
  /** Leaves the length out of the file, as a browser's recorder does. */
  isRecording?: boolean;
}

const FRAME_MS = 50;

/** An element of WebM's container, with its size in eight bytes. */
function element(id: string, ...contents: (Buffer | string | number)[]): Buffer {
  const toBytes = (value) =>
    typeof value === "number" ? Buffer.from(value.toString(16).padStart(8, "0"), "hex") : Buffer.from(value);
  const body = Buffer.concat(contents.map(toBytes));
  return Buffer.concat([Buffer.from(`${id}01${body.length.toString(16).padStart(14, "0")}`, "hex"), body]);
}

/** Has the client's browser encode a video of plain colours, and serves it under `path`. */
export async function serveVideo(client: Client, path: string, options: VideoOptions): Promise<string> {
  const { colors, stepMS = 500, width = 32, height = 32 } = options;
  const pictures = await client.evaluate(
    async ({ colors, width, height }) => {
      const chunks: number[][] = [];
      const output = (chunk: EncodedVideoChunk) => {
        const bytes = new Uint8Array(chunk.byteLength);
        chunk.copyTo(bytes);
        chunks.push([...bytes]);
      };
      const encoder = new VideoEncoder({ output, error: reportError });
      encoder.configure({ codec: "vp8", width, height });
      const surface = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true })!;
      for (const [index, color] of colors.entries()) {
        surface.fillStyle = color;
        surface.fillRect(0, 0, width, height);
        const frame = new VideoFrame(surface.canvas, { timestamp: index * 1e6 });
        encoder.encode(frame, { keyFrame: true });
        frame.close();
      }
      await encoder.flush();
      encoder.close();
      return chunks;
    },
    { colors, width, height },
  );
  const length = Buffer.alloc(8);
  length.writeDoubleBE(colors.length * stepMS);
  const blocks = Array.from({ length: (colors.length * stepMS) / FRAME_MS }, (_, frame) => {
    const time = frame * FRAME_MS;
    return element("a3", Buffer.from([0x81, time >> 8, time & 255, 0x80, ...pictures[Math.floor(time / stepMS)]]));
  });
  const size = element("e0", element("b0", width), element("ba", height));
  const track = element("ae", element("d7", 1), element("73c5", 1), element("83", 1), element("86", "V_VP8"), size);
  const header = element("1a45dfa3", element("4282", "webm"), element("4287", 2), element("4285", 2));
  const info = element("1549a966", element("2ad7b1", 1_000_000), options.isRecording ? "" : element("4489", length));
  const segment = element("18538067", info, element("1654ae6b", track), element("1f43b675", element("e7", 0), ...blocks));
  return serveFile(path, Buffer.concat([header, segment]));
}
