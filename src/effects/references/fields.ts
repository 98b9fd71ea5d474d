import * as v from "valibot";
import { fieldWithin, isDataField, type DataField } from "../../host/data-fields";
import { isSceneUuid, toDocument } from "../../host/placeables";
import { isPlainObject } from "../../math/objects";
import { described } from "../../schema/describe";
import type { Path } from "../../schema/error";
import { blendMode, boolean, choice, color, filePath, number, point, range, string } from "../../schema/kinds";
import { list, optional, options } from "../../schema/structures";
import { copyData } from "../copy";
import { place } from "../place";
import {
  isOwnSchema,
  takenBy,
  VFXPointField,
  VFXPointSourcePolygonField,
  VFXPositionField,
  VFXReferenceField,
  VFXReferenceObjectField,
  VFXReferencePointField,
} from "./data-fields";
import { isReference } from "./reference";
import type { Resolver, Scope } from "./resolver";

/** What `defineSchema()` may give for a key: one of `fields`, or one of Foundry's data fields. */
export type Field = v.GenericSchema | DataField;

function resolvesByItself(field: VFXReferenceField): boolean {
  return field.resolve !== VFXReferenceField.prototype.resolve;
}

/** Our own schema for a field, where it is one or only wraps one. */
export function ownSchemaOf(field: Field): v.GenericSchema | undefined {
  const isMereWrapper =
    field instanceof VFXReferenceField && !resolvesByItself(field) && field.initialize === VFXReferenceField.prototype.initialize;
  const inner = isMereWrapper ? field.valueField : field;
  return isOwnSchema(inner) ? inner : undefined;
}

/** One of Foundry's fields cleans and checks its value itself, with all that is nested in it. */
export function toSchema(field: Field): v.GenericSchema {
  const own = ownSchemaOf(field);
  if (own) return own;
  if (!isDataField(field)) return v.optional(v.unknown(), () => (field as { initial?: unknown } | undefined)?.initial);
  const clean = (value: unknown) => field.clean(copyData(value));
  const failureOf = (value: unknown) => {
    try {
      return field.validate?.(clean(value));
    } catch (error) {
      return error;
    }
  };
  const checked = v.pipe(
    v.custom((value) => !failureOf(value)),
    v.transform(clean),
  );
  const schema = described(checked, { opaque: true, takes: (value) => takenBy(field, failureOf(value)) });
  return failureOf(undefined) ? schema : v.optional(schema, () => clean(undefined));
}

/** Fills in the references within the value of one of Foundry's fields, each as the field that holds it does. */
export function resolveField(
  field: DataField | undefined,
  value: unknown,
  path: Path,
  resolver: Resolver,
  scope: Scope,
): unknown {
  if (field instanceof VFXReferenceField) {
    if (resolvesByItself(field) && (field.constructor as typeof VFXReferenceField).isReference(value))
      return resolver.resolveBy((references) => field.resolve(value, references), path, scope);
    if (isOwnSchema(field.valueField)) return resolver.resolve(value, path, scope);
    const inner = isDataField(field.valueField) ? field.valueField : undefined;
    return resolveField(inner, (isSceneUuid(value) && toDocument(value)) || value, path, resolver, scope);
  }
  const within = (key: string | number, item: unknown) =>
    resolveField(field && fieldWithin(field, String(key), value as object), item, [...path, key], resolver, scope);
  if (field && Array.isArray(value)) return value.map((item, index) => within(index, item));
  if (field && isPlainObject(value) && !isReference(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, within(key, item)]));
  return resolver.resolve(value, path, { ...scope, keepsObjects: true });
}

export const fields = {
  VFXReferenceField,
  VFXReferenceObjectField,
  VFXReferencePointField,
  VFXPointField,
  VFXPointSourcePolygonField,
  VFXPositionField,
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
