import { hash } from "../../math/random";
import { DataTexture } from "./data-texture";

interface Entry {
  readonly key: number;
  readonly words: Int32Array;
  readonly texture: DataTexture;
  users: number;
}

const entries = new Map<number, Entry>();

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
    const key = words.reduce(hash, this.texelsPerRow);
    let entry = entries.get(key);
    if (entry?.words.length !== words.length || entry.words.some((word, at) => word !== words[at])) {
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
