import * as v from "valibot";

/** What a schema says about itself, for error messages, forms and the JSON Schema. */
export interface Description {
  /** Names the input widget, such as "number", "color" or "range". */
  kind?: string;
  /** Completes the sentence "… takes". */
  takes?: () => string;
  min?: number;
  max?: number;
  integer?: boolean;
  choices?: readonly (string | number)[];
  /** A function or an object of this client, which JSON cannot hold. */
  live?: boolean;
  /** An older spelling or another form of some option, which forms leave out. */
  alias?: boolean;
}

/** Adds to a schema's description; later keys win. */
export function described<Schema extends v.GenericSchema>(schema: Schema, description: Description) {
  const piped: v.GenericSchema = v.pipe(schema, v.metadata({ ...description }));
  return piped as v.GenericSchema<v.InferInput<Schema>, v.InferOutput<Schema>>;
}

export function descriptionOf(schema: v.GenericSchema): Description {
  return v.getMetadata(schema);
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
