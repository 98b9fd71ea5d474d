import * as v from "valibot";

/**
 * Whether a bad value is mended or left out instead of refused. An object says so of the value and of the keys that it
 * lists, where "*" stands for all others. With "unguessed", a bad value is always left out.
 */
export type Tolerance = boolean | "unguessed" | ToleranceByKey | ((value: unknown) => boolean | ToleranceByKey);

export interface ToleranceByKey {
  readonly [key: string]: Tolerance | undefined;
}

/** What a schema says about itself, for error messages, forms and the JSON Schema. */
export interface Description {
  /** Names the input widget, such as "number", "color" or "range". */
  kind?: string;
  /** Completes the sentence "… takes", about a value that it does not. */
  takes?: (value?: unknown) => string;
  min?: number;
  /** Excludes `min` itself. */
  above?: boolean;
  max?: number;
  integer?: boolean;
  choices?: readonly (string | number)[];
  /** A function or an object of this client, which JSON cannot hold. */
  live?: boolean;
  /** An older spelling or another form of some option, which forms leave out. */
  alias?: boolean;
  tolerance?: Tolerance;
  /** It is checked only as a whole, and so not before all within it is known. */
  opaque?: boolean;
}

const descriptions = new WeakMap<v.GenericSchema, Description>();

/** Adds to a schema's description; later keys win. */
export function described<Schema extends v.GenericSchema>(schema: Schema, description: Description) {
  const piped: v.GenericSchema = v.pipe(schema, v.metadata({ ...description }));
  return piped as v.GenericSchema<v.InferInput<Schema>, v.InferOutput<Schema>>;
}

export function descriptionOf(schema: v.GenericSchema): Description {
  let description = descriptions.get(schema);
  if (!description) descriptions.set(schema, (description = v.getMetadata(schema)));
  return description;
}

/** The parts of valibot's schemas that hold other schemas. */
export interface SchemaNode extends v.GenericSchema {
  wrapped?: SchemaNode;
  default?: unknown;
  entries?: Record<string, SchemaNode>;
  item?: SchemaNode;
  value?: SchemaNode;
  options?: SchemaNode[];
  /** Of `either`: the form that fits a value, or a union of all its forms for undefined. */
  getter?(value: unknown): SchemaNode;
}
