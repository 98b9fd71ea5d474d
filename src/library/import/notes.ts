import * as v from "valibot";
import { text, type TextKey } from "../../host/text";
import { clamp } from "../../math/geometry";
import type { PlainObject } from "../../math/objects";
import { VFXError, type Path } from "../../schema/error";
import { errorsOf, inspect, report, type Inspection } from "../../schema/parse";

type KeysBelow<Prefix extends string, Key = TextKey> = Key extends `${Prefix}.${infer Name}` ? Name : never;
type Values = Record<string, string | number>;

/** The largest number that any option takes. */
export const LARGEST = 1e9;
/** An inspection names only so many unknown keys at a time. */
const MAX_ROUNDS = 50;

export function failure(key: KeysBelow<"Import.Errors">, values?: Values, cause?: unknown): VFXError {
  return new VFXError(text(`Import.Errors.${key}`, values), { cause });
}

export function holderOf(data: unknown, path: Path): PlainObject {
  return path.slice(0, -1).reduce((node, key) => (node as PlainObject)[key], data) as PlainObject;
}

/** Collects what an import could not carry over. */
export class Notes {
  readonly warnings = new Set<string>();

  warn(key: KeysBelow<"Import.Warnings">, name = "", values?: Values): void {
    this.warnings.add(text(`Import.Warnings.${key}`, { name: name.slice(0, 100), ...values }));
  }

  clamp(name: string, value: number, min: number, max = LARGEST): number {
    const limit = clamp(value, min, max);
    if (limit !== value) this.warn("Clamped", name, { value, limit });
    return limit;
  }

  /** Throws for bad values. Unknown keys are named and taken out of `data`, which lies at `path`. */
  sift(data: unknown, check: () => Inspection, path: Path = []): void {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const { problems, unknownKeys } = check();
      report(text("Import.Subject"), { problems: errorsOf({ problems }), unknownKeys: [] });
      for (const { message, tolerated } of problems) this.warnings.add(`${message} ${tolerated}`);
      for (const { message } of unknownKeys) this.warnings.add(message);
      // A component that the timeline leaves out is reported in the same way, and stays.
      const strays = unknownKeys.filter((key) => key.path.length !== 2 || key.path[0] !== "components");
      if (!strays.length) return;
      for (const key of strays) delete holderOf(data, key.path.slice(path.length))[key.path[key.path.length - 1]];
    }
  }

  read<Schema extends v.GenericSchema>(schema: Schema, data: unknown, path: Path = []): v.InferOutput<Schema> {
    this.sift(data, () => inspect(schema, data, { path }), path);
    return v.parse(schema, data);
  }
}
