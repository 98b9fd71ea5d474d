import * as v from "valibot";
import { text, type TextKey } from "../host/text";
import { findInConfig } from "../host/vfx-config";
import { isPlainObject, ownValue, type PlainObject } from "../math/objects";
import { described } from "../schema/describe";
import { VFXError } from "../schema/error";
import { badOption } from "../schema/parse";
import { optional, options } from "../schema/structures";
import { didYouMean } from "../schema/suggest";

/** A registry whose entries data names, each with parameters of its own. */
export class Named<Entry extends { schema?: v.GenericSchema }> {
  constructor(
    private readonly key: "animations" | "paths",
    private readonly entries: Record<string, Entry>,
    private readonly phrase: TextKey,
  ) {}

  /** Ours first, then what others registered with Foundry. */
  find(name: unknown): Entry | undefined {
    return typeof name === "string"
      ? (ownValue(this.entries, name) ?? (findInConfig(this.key, name) as Entry | undefined))
      : undefined;
  }

  get(name: string): Entry {
    const entry = this.find(name);
    if (entry) return entry;
    throw new VFXError(badOption(["name"], this.takes(), name).message + didYouMean(String(name), Object.keys(this.entries)));
  }

  /** A name, or `{[nameKey]: name, params}` with `params` checked by the entry's `schema`. Gives the name and the params as written. */
  schema(nameKey: string) {
    const name = () =>
      described(
        v.pipe(
          v.string(),
          v.check((given) => this.find(given) !== undefined),
        ),
        {
          kind: "choice",
          choices: Object.keys(this.entries),
          takes: () => this.takes(),
        },
      );
    const anyParams = described(v.record(v.string(), v.unknown()), { kind: "record", takes: () => text("Effects.Takes.Params") });
    const form = (entry?: Entry) => options({ [nameKey]: name(), params: optional(entry?.schema ?? anyParams) });
    const chosen = v.lazy((given) => {
      if (given === undefined) return v.union([form(), name()]);
      if (!isPlainObject(given))
        return v.pipe(
          name(),
          v.transform((only) => ({ name: only, params: {} })),
        );
      return v.pipe(
        form(this.find(given[nameKey])),
        v.transform(() => ({ name: given[nameKey], params: given.params ?? {} })),
      );
    });
    return described(chosen as v.GenericSchema<string | PlainObject, { name: string; params: PlainObject }>, {
      kind: this.key,
      takes: () => this.takes(),
    });
  }

  private takes(): string {
    return text(this.phrase, { names: Object.keys(this.entries).join(", ") });
  }
}
