/** A particle's record for the GPU: two RGBA float texels. */
export const DRAW = 8;
export const X = 0;
export const Y = 1;
export const ROTATION = 2;
export const ALPHA = 3;
export const SCALE_X = 4;
export const SCALE_Y = 5;
export const TINT = 6;
/** An index into the generator's frames; `-1 - index` while a script hides the particle. */
export const FRAME = 7;

/** The rest of a particle. Its first two floats are its birth time, read through `births`. */
export const STATE = 12;
export const BIRTHS = STATE / 2;
export const LIFETIME = 2;
export const FADE_IN = 3;
export const FADE_OUT = 4;
export const MAX_ALPHA = 5;
export const BASE_SCALE_X = 6;
export const BASE_SCALE_Y = 7;
export const VELOCITY_X = 8;
export const VELOCITY_Y = 9;
/** Radians a second, before any curve. */
export const SPIN = 10;
/** The hash of seed and particle number that all its random numbers come from, read through `keys`. */
export const KEY = 11;

/** Capacity is a multiple of this, so the draw records fill whole rows of their texture. */
export const PARTICLES_PER_ROW = 512;

/** Further floats for each particle, which exist only once a feature asks for them. */
export interface Column {
  readonly width: number;
}

/**
 * For a speed that changes over life: the launch velocity, and the factor on it now. The rest of a particle's
 * velocity comes from forces, which the curve leaves alone.
 */
export const LAUNCH: Column = { width: 3 };
/** 1 for a particle that a wall has stopped. */
export const STUCK: Column = { width: 1 };

const passage = (() => {
  const state = new Float32Array(PARTICLES_PER_ROW * STATE);
  const draw = new Float32Array(PARTICLES_PER_ROW * DRAW);
  return { draw, state, births: new Float64Array(state.buffer), keys: new Int32Array(state.buffer), capacity: PARTICLES_PER_ROW };
})();

/** Particles in typed arrays, oldest first. The arrays are replaced when they grow, so never keep one across a callback. */
export class ParticleStore {
  count = 0;
  capacity = 0;
  /** The most particles that lived at once. */
  peak = 0;
  /** How many more live outside these arrays, where the GPU moves them. */
  inFlight = 0;
  /** The generator's time in milliseconds. Births are doubles, so ages stay exact for years. */
  now = 0;
  /** What the keys of new particles are hashed from. */
  seed = 0;
  draw = new Float32Array(0);
  state = new Float32Array(0);
  births = new Float64Array(0);
  keys = new Int32Array(0);
  private readonly columns: Column[] = [];
  private readonly columnData: Float32Array[] = [];

  get population(): number {
    return this.count + this.inFlight;
  }

  column(column: Column): Float32Array {
    const existing = this.existingColumn(column);
    if (existing) return existing;
    this.columns.push(column);
    this.columnData.push(new Float32Array(this.capacity * column.width));
    return this.columnData[this.columnData.length - 1];
  }

  existingColumn(column: Column): Float32Array | undefined {
    const index = this.columns.indexOf(column);
    return index < 0 ? undefined : this.columnData[index];
  }

  /**
   * Particles on their way to the GPU only pass through, and no script sees them do so. All stores that need no more
   * than that use the same arrays, which so stay in the processor's cache.
   */
  borrowPassage(): void {
    if (!this.capacity && !this.columns.length) Object.assign(this, passage);
  }

  /** Call it before any particle stays. */
  leavePassage(): void {
    if (this.draw === passage.draw) this.resize(0);
  }

  reserve(wanted: number): void {
    if (wanted > this.capacity) this.resize(Math.ceil(wanted / PARTICLES_PER_ROW) * PARTICLES_PER_ROW);
  }

  /** Returns the index of the first of some new particles, whose records hold leftovers. */
  append(more = 1): number {
    if (this.count + more > this.capacity) this.reserve(Math.ceil(this.capacity * 1.25) + more);
    this.count += more;
    if (this.population > this.peak) this.peak = this.population;
    return this.count - more;
  }

  clearColumns(from: number, to: number): void {
    for (let index = 0; index < this.columns.length; index++) {
      const { width } = this.columns[index];
      this.columnData[index].fill(0, from * width, to * width);
    }
  }

  /** Closes the gaps at some rising indices. Moving whole runs keeps the draw order and is as fast as memory. */
  remove(indices: Int32Array, length: number): void {
    for (let gap = 0; gap < length; gap++) {
      const start = indices[gap] + 1;
      const end = gap + 1 < length ? indices[gap + 1] : this.count;
      if (start === end) continue;
      const target = start - gap - 1;
      this.draw.copyWithin(target * DRAW, start * DRAW, end * DRAW);
      this.state.copyWithin(target * STATE, start * STATE, end * STATE);
      for (let index = 0; index < this.columns.length; index++) {
        const { width } = this.columns[index];
        this.columnData[index].copyWithin(target * width, start * width, end * width);
      }
    }
    this.count -= length;
  }

  /** Gives the memory back. */
  release(): void {
    this.count = this.peak = 0;
    this.columns.length = this.columnData.length = 0;
    this.resize(0);
  }

  private resize(capacity: number): void {
    const resized = (old: Float32Array, width: number) => {
      const data = new Float32Array(capacity * width);
      data.set(old.subarray(0, this.count * width));
      return data;
    };
    this.capacity = capacity;
    this.draw = resized(this.draw, DRAW);
    this.state = resized(this.state, STATE);
    this.births = new Float64Array(this.state.buffer);
    this.keys = new Int32Array(this.state.buffer);
    this.columns.forEach(({ width }, index) => (this.columnData[index] = resized(this.columnData[index], width)));
  }
}

export function frameIndex(stored: number): number {
  return stored < 0 ? -1 - stored : stored;
}

/** Changes a particle's frame and keeps it hidden if it was. */
export function setFrame(draw: Float32Array, particle: number, frame: number): void {
  draw[particle * DRAW + FRAME] = draw[particle * DRAW + FRAME] < 0 ? -1 - frame : frame;
}
