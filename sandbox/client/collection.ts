/** Foundry's Map, which iterates over its values. */
export class Collection<Value> extends (Map as new <V>() => Omit<Map<string, V>, "forEach" | typeof Symbol.iterator>)<Value> {
  [Symbol.iterator](): IterableIterator<Value> {
    return this.values();
  }

  get contents(): Value[] {
    return [...this.values()];
  }

  getName(name: string): Value | undefined {
    return this.find((value) => (value as { name?: string }).name === name);
  }

  find(test: (value: Value) => unknown): Value | undefined {
    return this.contents.find(test);
  }

  filter(test: (value: Value) => unknown): Value[] {
    return this.contents.filter(test);
  }

  some(test: (value: Value) => unknown): boolean {
    return this.contents.some(test);
  }

  map<Result>(change: (value: Value) => Result): Result[] {
    return this.contents.map(change);
  }

  reduce<Result>(add: (sum: Result, value: Value) => Result, initial: Result): Result {
    return this.contents.reduce(add, initial);
  }

  forEach(visit: (value: Value) => void): void {
    for (const value of this) visit(value);
  }

  toJSON(): Value[] {
    return this.contents;
  }
}
