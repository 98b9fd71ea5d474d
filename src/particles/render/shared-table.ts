import { DataTexture } from "./data-texture";

interface Entry {
  readonly key: number;
  readonly words: Int32Array;
  readonly texture: DataTexture;
  users: number;
}

const entries = new Map<number, Entry>();

// A blast begins many generators in one frame, and each brings thousands of words. So these two loops call nothing.
function keyOf(words: Int32Array, key: number): number {
  for (let at = 0; at < words.length; at++) key = (Math.imul(key ^ (key >>> 15), 0x2c1b3c6d) + words[at]) | 0;
  return key;
}

function areEqual(one: Int32Array, other: Int32Array): boolean {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  return at === one.length && at === other.length;
}

/** Floats that seldom change. Generators with equal ones share a texture, so thirty torches in a row bind it once. */
export class SharedTable {
  private entry: Entry | undefined;

  constructor(private readonly texelsPerRow: number) {}

  get texture(): DataTexture | undefined {
    return this.entry?.texture;
  }

  /** `data` holds whole rows, and must not change afterwards. */
  show(data: Float32Array): void {
    const words = new Int32Array(data.buffer);
    const key = keyOf(words, this.texelsPerRow);
    let entry = entries.get(key);
    if (!entry || !areEqual(entry.words, words)) {
      entry = { key, words, texture: new DataTexture(this.texelsPerRow), users: 0 };
      entry.texture.show(data, data.length / 4);
      entries.set(key, entry);
    }
    entry.users++;
    this.release();
    this.entry = entry;
  }

  release(): void {
    const { entry } = this;
    this.entry = undefined;
    if (!entry || --entry.users) return;
    if (entries.get(entry.key) === entry) entries.delete(entry.key);
    entry.texture.destroy();
  }
}
