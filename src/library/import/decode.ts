import { failure } from "./notes";

const MAX_MEGABYTES = 2;

function checkSize(size: number): void {
  if (size > MAX_MEGABYTES * 2 ** 20) throw failure("TooLarge", { max: MAX_MEGABYTES });
}

/** By its tag, since `instanceof` misses what comes from another window. */
function isA<Type>(value: unknown, tag: RegExp): value is Type {
  return tag.test(Object.prototype.toString.call(value));
}

/** Without a byte-order mark, UTF-16 shows by the zero byte beside each ASCII character. */
function encodingOf(bytes: Uint8Array): string {
  const zeros = [0, 0];
  bytes.forEach((byte, index) => (zeros[index % 2] += byte ? 0 : 1));
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (Math.max(...zeros) <= bytes.length / 8) return "utf-8";
  return zeros[0] > zeros[1] ? "utf-16be" : "utf-16le";
}

function decode(bytes: Uint8Array, onGuess: () => void): string {
  checkSize(bytes.length);
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    onGuess();
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** The text of a string, bytes or a file, with plain line ends; undefined for any other input. */
export async function textOf(input: unknown, onGuess: () => void): Promise<string | undefined> {
  if (isA<Blob>(input, /Blob|File]/)) {
    checkSize(input.size);
    input = await input.arrayBuffer();
  }
  if (isA<ArrayBuffer>(input, /ArrayBuffer/)) input = new Uint8Array(input);
  if (ArrayBuffer.isView(input))
    input = decode(new Uint8Array(input.buffer, input.byteOffset, input.byteLength).slice(), onGuess);
  if (typeof input !== "string") return undefined;
  checkSize(input.length);
  // eslint-disable-next-line no-control-regex -- No text holds these.
  if (/[\0-\x08]/.test(input)) throw failure("Binary");
  // eslint-disable-next-line no-control-regex -- Old Windows tools end a file with Ctrl+Z.
  return input.replace(/\r\n?/g, "\n").replace(/\x1a$/, "");
}
