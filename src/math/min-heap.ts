/** The JavaScript engine keeps an array this small beside its object, where it is read sooner. */
const FIRST_CAPACITY = 8;

/** A priority queue of numbers in a typed array, so that using it every frame makes no garbage. */
export class MinHeap {
  size = 0;
  /** The least value is at index 0. */
  values = new Float64Array(FIRST_CAPACITY);
  private unsorted = 0;

  /** Adds `source[index]`. A number passed by itself would be boxed. */
  pushFrom(source: Float64Array, index: number): void {
    const at = this.append(1);
    this.values[at] = source[index];
    this.sort();
  }

  /** Returns the index of some new places for the caller to fill. Call `sort` before the least is read or dropped. */
  append(count: number): number {
    const { size, values } = this;
    if (size + count > values.length) (this.values = new Float64Array(2 ** Math.ceil(Math.log2(size + count)))).set(values);
    this.size += count;
    this.unsorted += count;
    return size;
  }

  sort(): void {
    const { values, size } = this;
    for (let next = Math.max(0, size - this.unsorted); next < size; next++) {
      const value = values[next];
      let at = next;
      for (let parent = (at - 1) >> 1; at > 0 && values[parent] > value; at = parent, parent = (at - 1) >> 1)
        values[at] = values[parent];
      values[at] = value;
    }
    this.unsorted = 0;
  }

  /** Gives the memory back. */
  release(): void {
    this.size = 0;
    this.values = new Float64Array(FIRST_CAPACITY);
  }

  dropLeast(): void {
    const { values } = this;
    const value = values[--this.size];
    let at = 0;
    for (let child = 1; child < this.size; at = child, child = 2 * at + 1) {
      if (child + 1 < this.size && values[child + 1] < values[child]) child++;
      if (values[child] >= value) break;
      values[at] = values[child];
    }
    values[at] = value;
  }
}
