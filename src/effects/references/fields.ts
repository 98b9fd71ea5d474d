import * as v from "valibot";
import { isObject } from "../../math/objects";
import { blendMode, boolean, choice, color, filePath, number, point, range, string } from "../../schema/kinds";
import { list, optional, options } from "../../schema/structures";
import { place } from "../place";
import { isReference, type References } from "./reference";
import { Resolver } from "./resolver";

/** Foundry's wrapper for a field that takes references. Here every field does, so it only has to hand on what it wraps. */
export class VFXReferenceField {
  static isReference = isReference;

  constructor(readonly valueField?: unknown) {}

  resolve(value: unknown, references: References = {}): unknown {
    return new Resolver({ references }).resolve(value, ["value"]);
  }
}

export class VFXReferenceObjectField extends VFXReferenceField {}

export class VFXReferencePointField extends VFXReferenceObjectField {
  constructor() {
    super(optional(place()));
  }
}

/** What `defineSchema()` may give for a key: one of `fields`, or one of Foundry's data fields. */
export type Field = v.GenericSchema | VFXReferenceField | { clean(value: unknown): unknown };

export function toSchema(field: unknown): v.GenericSchema {
  if (field instanceof VFXReferenceField) return toSchema(field.valueField);
  if (isObject(field) && field.kind === "schema") return field as unknown as v.GenericSchema;
  const dataField = (isObject(field) ? field : {}) as { clean?(value: unknown): unknown; initial?: unknown };
  const clean = (value: unknown) => (dataField.clean ? dataField.clean(value) : (value ?? dataField.initial));
  return v.optional(v.pipe(v.unknown(), v.transform(clean)), () => clean(undefined));
}

export const fields = {
  VFXReferenceField,
  VFXReferenceObjectField,
  VFXReferencePointField,
  number,
  range,
  boolean,
  string,
  choice,
  color,
  blendMode,
  point,
  place,
  texture: () => filePath("texture"),
  audio: () => filePath("audio"),
  list,
  options,
  optional,
};
