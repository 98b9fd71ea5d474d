const GOLDEN_RATIO = 0x9e3779b9 | 0;
const PER_UINT32 = 1 / 2 ** 32;
/** The engine never boxes an integer up to this. It boxes fractions and larger integers wherever it does not inline a call. */
export const SMALL_INTEGERS = 2 ** 30 - 1;
const PER_SMALL_INTEGER = 1 / 2 ** 30;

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

/** Like `hash`, for hot loops: small integers go in and one comes out, and it calls nothing. */
export function smallHash(a: number, b: number): number {
  let value = (a + Math.imul(b, 0x632be5ab)) | 0;
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return (value ^ (value >>> 16)) >>> 2;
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

/** A seeded stream of numbers that can jump to any of 2³⁰ sub-streams, such as one per particle. */
export class Random {
  private readonly seed: number;
  private stream = 0;
  private drawn = 0;

  constructor(seed: number | string) {
    this.seed = toSeed(seed) & SMALL_INTEGERS;
    this.jumpTo(0);
  }

  jumpTo(stream: number): void {
    this.stream = smallHash(this.seed, stream);
    this.drawn = 0;
  }

  /** The next number in [0, 1). */
  next(): number {
    return this.nextInteger() * PER_SMALL_INTEGER;
  }

  between(min: number, max: number): number {
    return min + (max - min) * this.next();
  }

  private nextInteger(): number {
    return smallHash(this.stream, this.drawn++);
  }
}

/**
 * One of many independent numbers in [0, 1) that belong to a hashed key. Nothing is stored, and drawing one
 * more kind of number never changes the others.
 */
export function drawFor(key: number, channel: number): number {
  return smallHash(key, channel) * PER_SMALL_INTEGER;
}
