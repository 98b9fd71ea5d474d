import type { Texture } from "pixi.js";
import { PIXI } from "../host/pixi";
import { drawFor } from "../math/random";
import { loadFrames, peekFrames, softDot, type TextureSource } from "../runtime/textures";
import { FRAME_DRAW, SOURCE_DRAW } from "./channels";
import type { Settings } from "./options/settings";
import { DRAW, FRAME, frameIndex, KEY, setFrame, STATE, type ParticleStore } from "./store";

/** The frames that one source gives, as indices. While it loads it has a single empty one. */
export type Book = number[];

/** The frames that a generator's particles refer to by index. */
export class TextureSet {
  readonly frames: Texture[] = [];
  /** For each frame, the flip-book that it is a page of. */
  readonly sequences: (Book | undefined)[] = [];
  /** Rises whenever `frames` changes. */
  revision = 0;
  isLoading = false;
  private readonly books = new Map<TextureSource, Book>();
  private readonly loading = new Set<Promise<void>>();
  private listed: TextureSource[] = [];
  private choices: Book[] = [];
  private flipbook: Settings["flipbook"];

  constructor(
    private readonly settings: Settings,
    private readonly store: ParticleStore,
  ) {}

  /** Notices a changed list of textures. */
  refresh(): void {
    const { textures, flipbook } = this.settings;
    let isSame = this.choices.length > 0 && flipbook === this.flipbook && textures.length === this.listed.length;
    for (let index = 0; isSame && index < textures.length; index++) isSame = textures[index] === this.listed[index];
    if (!isSame) this.adoptList();
  }

  private adoptList(): void {
    const { textures, flipbook, debug } = this.settings;
    if (flipbook !== this.flipbook) this.books.clear();
    this.flipbook = flipbook;
    this.listed = [...textures];
    const sources = textures.length ? textures : [debug?.useWhiteTexture ? PIXI.Texture.WHITE : softDot()];
    this.choices = sources.map((source) => this.bookOf(source));
    this.linkSequences();
  }

  async load(): Promise<void> {
    this.refresh();
    await Promise.all(this.loading);
  }

  /** The first frame of each listed texture. */
  listedTextures(): Texture[] {
    this.refresh();
    return this.listed.map((source) => this.frames[this.bookOf(source)[0]]);
  }

  bookOf(source: TextureSource): Book {
    const known = this.books.get(source);
    if (known) return known;
    const book = [this.frames.push(typeof source === "string" ? PIXI.Texture.EMPTY : source) - 1];
    this.revision++;
    this.books.set(source, book);
    const ready = peekFrames(source);
    if (ready) this.fill(book, ready);
    else {
      const loading = loadFrames(source).then((frames) => {
        if (this.loading.delete(loading)) this.arrive(book, frames);
      });
      this.loading.add(loading);
      this.isLoading = true;
    }
    return book;
  }

  /** Gives each of some new particles its frame. */
  deal(from: number, to: number, forced: Book | undefined): void {
    const { draw, keys } = this.store;
    const { choices } = this;
    for (let index = from; index < to; index++) {
      const key = keys[index * STATE + KEY];
      const book = forced ?? (choices.length === 1 ? choices[0] : choices[(drawFor(key, SOURCE_DRAW) * choices.length) | 0]);
      draw[index * DRAW + FRAME] = book.length === 1 ? book[0] : book[(drawFor(key, FRAME_DRAW) * book.length) | 0];
    }
  }

  /** Foundry may evict textures between scenes, so a restart looks them up again. */
  release(): void {
    this.frames.length = this.sequences.length = 0;
    this.revision++;
    this.choices = [];
    this.books.clear();
    this.loading.clear();
    this.isLoading = false;
  }

  private fill(book: Book, loaded: Texture[]): void {
    const [first, ...rest] = loaded.length === 1 && this.flipbook ? cutIntoCells(loaded[0], this.flipbook) : loaded;
    this.revision++;
    this.frames[book[0]] = first;
    for (const frame of rest) book.push(this.frames.push(frame) - 1);
  }

  private arrive(book: Book, loaded: Texture[]): void {
    this.isLoading = this.loading.size > 0;
    this.fill(book, loaded);
    this.linkSequences();
    const { draw, keys, count } = this.store;
    for (let index = 0; index < count && book.length > 1; index++) {
      if (frameIndex(draw[index * DRAW + FRAME]) !== book[0]) continue;
      setFrame(draw, index, book[(drawFor(keys[index * STATE + KEY], FRAME_DRAW) * book.length) | 0]);
    }
  }

  /** Single images make one flip-book together; a sheet is its own. */
  private linkSequences(): void {
    const singles = this.choices.filter((book) => book.length === 1).flat();
    for (const book of [singles, ...this.choices.filter(({ length }) => length > 1)])
      for (const frame of book) this.sequences[frame] = book;
  }
}

function cutIntoCells(sheet: Texture, { columns, rows, frames }: NonNullable<Settings["flipbook"]>): Texture[] {
  if (columns * rows === 1 || sheet === softDot()) return [sheet];
  const width = sheet.frame.width / columns;
  const height = sheet.frame.height / rows;
  return Array.from({ length: Math.min(frames ?? Infinity, columns * rows) }, (_, cell) => {
    const cut = new PIXI.Rectangle(
      sheet.frame.x + (cell % columns) * width,
      sheet.frame.y + Math.floor(cell / columns) * height,
      width,
      height,
    );
    return new PIXI.Texture(sheet.baseTexture, cut);
  });
}
