const GOLDEN_RATIO = 0x9e3779b9 | 0;
const PER_UINT32 = 1 / 2 ** 32;

/** The finalizer of MurmurHash3: every input bit affects every output bit. */
function scramble(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return value ^ (value >>> 16);
}

/** Combines two 32-bit integers into a third. */
export function hash(a: number, b: number): number {
  return scramble((Math.imul(a ^ 0x5bd1e995, 0x2c1b3c6d) ^ scramble(b + GOLDEN_RATIO)) | 0);
}

/** A number in [0, 1) that depends only on its arguments. */
export function hashUnit(a: number, b: number): number {
  return (hash(a, b) >>> 0) * PER_UINT32;
}

/** Turns any seed, fractions and text included, into 32 bits. Further parts derive independent seeds from it. */
export function toSeed(...parts: (number | string)[]): number {
  const text = parts.join("/");
  let seed = 0;
  for (let index = 0; index < text.length; index++) seed = hash(seed, text.charCodeAt(index));
  return seed;
}

export function randomSeed(): number {
  return Math.floor(Math.random() * 2 ** 31);
}

/** A seeded stream of numbers that can jump to any of 2³² sub-streams, such as one per particle. */
export class Random {
  private readonly seed: number;
  private state = 0;

  constructor(seed: number | string) {
    this.seed = toSeed(seed);
    this.jumpTo(0);
  }

  jumpTo(stream: number): void {
    this.state = hash(this.seed, stream);
  }

  /** The next number in [0, 1). */
  next(): number {
    this.state = (this.state + GOLDEN_RATIO) | 0;
    return (scramble(this.state) >>> 0) * PER_UINT32;
  }

  between(min: number, max: number): number {
    return min + (max - min) * this.next();
  }
}

/**
 * One of many independent numbers in [0, 1) that belong to a hashed key. Nothing is stored, and drawing one
 * more kind of number never changes the others.
 */
export function drawFor(key: number, channel: number): number {
  return (scramble((key + Math.imul(channel, 0x632be5ab)) | 0) >>> 0) * PER_UINT32;
}
