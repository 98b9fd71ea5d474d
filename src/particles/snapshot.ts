import { isPlainObject } from "../math/objects";

const DEEPEST = 4;

/** Notices when values differ from those of the last pass, without copying objects. */
export class Snapshot {
  private readonly values: unknown[] = [];
  private cursor = 0;
  private differs = false;

  note(value: unknown): void {
    if (!Object.is(this.values[this.cursor], value) || this.cursor >= this.values.length) {
      this.values[this.cursor] = value;
      this.differs = true;
    }
    this.cursor++;
  }

  /** Notes everything inside plain data. Of a class instance, which may lead to the whole scene, only its own numbers and points. */
  noteContents(value: unknown, depth = 0): void {
    if (typeof value !== "object" || value === null || depth > DEEPEST) return this.note(value);
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) this.noteContents(value[index], depth + 1);
      return;
    }
    const isPlain = isPlainObject(value);
    const record = value as Record<string, unknown>;
    for (const key in record)
      if (isPlain || key === "points" || typeof record[key] === "number") this.noteContents(record[key], depth + 1);
  }

  /** Ends a pass, and tells whether it differed from the one before. */
  hasChanged(): boolean {
    const changed = this.differs || this.cursor !== this.values.length;
    if (changed) this.values.length = this.cursor;
    this.cursor = 0;
    this.differs = false;
    return changed;
  }
}
