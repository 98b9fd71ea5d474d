import type { Rect } from "../../math/geometry";
import { MinHeap } from "../../math/min-heap";
import { SMALL_INTEGERS } from "../../math/random";
import { spend } from "../../runtime/work";
import { TOLERANCE_MS } from "../chunk";
import { PARTICLES_PER_ROW } from "../store";
import { Extent } from "./extent";
import type { Formula } from "./formula";
import { LIFE, PLACE, RECORD, TICKS_PER_MS } from "./record";

const HEADROOM = 1.25;
/** Where the dead would take more room than this, the ring is closed up from time to time instead. */
const MOST_SLOTS_PER_PARTICLE = 1.9;
const MOST_SLOTS_TO_DRAW = 3;
/** In births: what it costs to copy a record. */
const COPY_COST = 0.1;

const rows = (slots: number) => Math.ceil(slots / PARTICLES_PER_ROW) * PARTICLES_PER_ROW;

/**
 * The particles that the GPU moves: a ring of records in order of birth, each written once. One that has ended keeps its
 * slot until all older ones have too, and the shader skips it.
 */
export class Flight {
  formula: Formula | undefined;
  readonly extent = new Extent();
  /** The moment that they are shown at. */
  now = 0;
  records = new Float32Array(0);
  /** The same memory. */
  words = new Int32Array(0);
  births = new Float64Array(0);
  capacity = 0;
  /** The slot of the oldest record, and how many follow from there. */
  first = 0;
  span = 0;
  /** When each living particle ends, and the first of these. The frame of a burst leaves sorting them to that moment. */
  readonly ends = new MinHeap();
  nextEnd = Infinity;
  /** How many records were written since `records` was last replaced. */
  written = 0;
  /** No slot comes free before this moment. */
  private oldestEnd = -Infinity;

  /** `now` on the shader's clock, which is an integer and so is as exact after hours as at first. */
  get tick(): number {
    return Math.floor(this.now * TICKS_PER_MS) & SMALL_INTEGERS;
  }

  isAlive(slot: number): boolean {
    return this.births[slot] + this.records[slot * RECORD + LIFE] > this.now + TOLERANCE_MS;
  }

  /** Whether the youngest was born within a rectangle, which is the quick answer for most that are in view. */
  beganWithin({ x, y, width, height }: Rect): boolean {
    const at = ((this.first + this.span - 1) % this.capacity) * RECORD + PLACE;
    const right = this.records[at] - x;
    const down = this.records[at + 1] - y;
    return right >= 0 && down >= 0 && right <= width && down <= height;
  }

  reserve(more: number): void {
    if (this.span + more <= this.capacity) return;
    const living = this.ends.size + more;
    this.resize(rows(Math.min(HEADROOM * (this.span + more), MOST_SLOTS_PER_PARTICLE * living)));
  }

  /** Returns the first of some new slots, which go on at 0 after `capacity`. */
  append(more: number): number {
    this.reserve(more);
    this.written += more;
    this.span += more;
    this.extent.unmeasured += more;
    return (this.first + this.span - more) % this.capacity;
  }

  /** Frees the slots before the oldest living particle. */
  trim(): void {
    if (this.oldestEnd <= this.now + TOLERANCE_MS) {
      for (; this.span && !this.isAlive(this.first); this.span--) if (++this.first === this.capacity) this.first = 0;
      if (this.span) this.oldestEnd = this.births[this.first] + this.records[this.first * RECORD + LIFE];
    }
    // The GPU visits the dead too, and no budget counts them.
    if (this.span > MOST_SLOTS_TO_DRAW * this.ends.size + PARTICLES_PER_ROW) this.closeUp();
  }

  clear(): void {
    this.first = this.capacity && (this.first + this.span) % this.capacity;
    this.span = this.ends.size = 0;
    this.oldestEnd = -Infinity;
    this.nextEnd = Infinity;
  }

  /** Gives the memory back. */
  release(): void {
    this.clear();
    this.resize(0);
    this.ends.release();
    this.formula = undefined;
  }

  /** Moves the living up to the youngest record, within the same memory, which the next burst will want again. */
  private closeUp(): void {
    const { words, births, capacity } = this;
    const end = this.first + this.span;
    let kept = 0;
    spend("births", Math.ceil(COPY_COST * this.span));
    for (let from = end - 1; from >= this.first; from--) {
      const slot = from % capacity;
      if (!this.isAlive(slot)) continue;
      const target = (end - ++kept) % capacity;
      words.copyWithin(target * RECORD, slot * RECORD, (slot + 1) * RECORD);
      births[target] = births[slot];
    }
    this.first = (end - kept) % capacity;
    this.span = kept;
    // A whole turn of the ring, so that all of it is uploaded again.
    this.written += capacity;
  }

  private resize(capacity: number): void {
    if (this.span) spend("births", Math.ceil(COPY_COST * this.span));
    const words = new Int32Array(capacity * RECORD);
    const births = new Float64Array(capacity);
    let kept = 0;
    for (let left = this.span, slot = this.first; left > 0; left--) {
      if (this.isAlive(slot)) {
        for (let field = 0; field < RECORD; field++) words[kept * RECORD + field] = this.words[slot * RECORD + field];
        births[kept++] = this.births[slot];
      }
      if (++slot === this.capacity) slot = 0;
    }
    this.words = words;
    this.records = new Float32Array(words.buffer);
    this.births = births;
    this.capacity = capacity;
    this.first = 0;
    this.span = this.written = kept;
  }
}
