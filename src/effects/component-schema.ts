import * as v from "valibot";
import { isDataField, type DataField } from "../host/data-fields";
import type { PlainObject } from "../math/objects";
import { UNITS } from "../runtime/units";
import { described, descriptionOf, type Tolerance } from "../schema/describe";
import type { Path } from "../schema/error";
import { boolean, choice, string } from "../schema/kinds";
import { inspect, type InspectOptions, type Inspection } from "../schema/parse";
import { optional, options } from "../schema/structures";
import { tolerant } from "../schema/tolerance";
import { copyData } from "./copy";
import { ownSchemaOf, toSchema, type Field } from "./references/fields";
import { isReference } from "./references/reference";

/** What every component takes. */
export const commonEntries = {
  type: described(string({ min: 1, max: 100 }), { kind: "tag" }),
  units: optional(choice(UNITS)),
  aboveLighting: optional(boolean()),
  weather: optional(boolean()),
  level: optional(string({ min: 1, max: 100 })),
  reveal: optional(boolean()),
  skip: optional(boolean()),
  skipWhenCalm: optional(boolean()),
};

/** The parsed data of a component with these entries. */
export type DataOf<Entries extends v.ObjectEntries> = v.InferOutput<
  v.ObjectSchema<Omit<typeof commonEntries, keyof Entries> & Entries, undefined>
>;

export type ComponentSchema = v.GenericSchema<PlainObject> & {
  entries: Record<string, v.GenericSchema & { default?: unknown }>;
  /** The keys that have one of Foundry's data fields. */
  dataFields: Record<string, DataField>;
};

/** A component that declares no fields of its own takes any. */
export function buildSchema(fields: Record<string, Field>, tolerance: Tolerance = false): ComponentSchema {
  const own = Object.entries(fields).filter(([key]) => key !== "type");
  const entries = { ...commonEntries, ...Object.fromEntries(own.map(([key, field]) => [key, toSchema(field)])) };
  const schema = tolerant(own.length ? options(entries) : described(v.looseObject(entries), { kind: "options" }), tolerance);
  const dataFields = Object.fromEntries(own.filter(([, field]) => isDataField(field) && !ownSchemaOf(field)));
  return Object.assign(schema, { dataFields }) as unknown as ComponentSchema;
}

/** A component's data in its class's present form. `migrateData` may change what it is given. */
export function migrated(Type: { migrateData(source: PlainObject): PlainObject | void }, data: PlainObject): PlainObject {
  if (!overrides(Type, "migrateData")) return data;
  const copy = copyData(data);
  return Type.migrateData(copy) ?? copy;
}

/** Whether a class has a static method other than its first ancestor's. Most have not, and need no copy of their data for it. */
export function overrides(Type: object, method: string): boolean {
  const parent = Object.getPrototypeOf(Type) as object;
  return method in parent && (Object.hasOwn(Type, method) || overrides(parent, method));
}

/** A file that an effect would fetch. */
export interface EffectFile {
  src: string;
  kind: "texture" | "audio";
  path: Path;
  /** Where the list lies from which it may be picked. */
  among?: Path;
}

/** Checks a component's data as far as its references allow, and lists its files. */
export function inspectComponent(
  schema: v.GenericSchema,
  data: unknown,
  path: Path,
  { visit, hasPassed }: Pick<InspectOptions, "visit" | "hasPassed"> = {},
): Inspection & { files: EffectFile[]; mended: unknown } {
  const files: EffectFile[] = [];
  let list: Path | undefined;
  const found = inspect(schema, data, {
    path,
    hasPassed,
    isPending: isReference,
    visit(node, value, at) {
      visit?.(node, value, at);
      const { kind } = descriptionOf(node);
      if (kind !== "texture" && kind !== "audio") return;
      if (Array.isArray(value)) list = at;
      // A schema and the one that wraps it describe the same value.
      if (typeof value !== "string" || files.at(-1)?.path === at) return;
      files.push({ src: value.trim(), kind, path: at, ...(list?.join() === at.slice(0, -1).join() && { among: list }) });
    },
  });
  return { ...found, files };
}
