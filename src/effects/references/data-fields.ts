import * as v from "valibot";
import { createField, fieldClass, isDataField, type DataField } from "../../host/data-fields";
import { PIXI } from "../../host/pixi";
import { text } from "../../host/text";
import { isInstance, isObject, type PlainObject } from "../../math/objects";
import { sweepEntries } from "../../particles/options/look";
import { sharedReach } from "../../particles/render/shared-reach";
import { live, number } from "../../schema/kinds";
import { either, optional, options } from "../../schema/structures";
import { Place, place } from "../place";
import { isReference, type References } from "./reference";
import { Resolver } from "./resolver";

export function isOwnSchema(field: unknown): field is v.GenericSchema {
  return isObject(field) && field.kind === "schema";
}

/** What a `SchemaField` reads of a token or another live object. A token's `x` and `y` are its centre. */
function partsOf(object: PlainObject, keys: string[]): PlainObject {
  const at = Place.from(object) as PlainObject | undefined;
  return Object.fromEntries(keys.map((key) => [key, at?.[key] ?? object[key]]));
}

/**
 * Foundry's wrapper for a field that takes references. It is one of Foundry's data fields, so that it may lie within
 * others. What it wraps is another of them, or one of our `fields`.
 */
export class VFXReferenceField extends fieldClass("DataField") {
  static isReference = isReference;

  constructor(
    readonly valueField?: unknown,
    options: object = {},
    context?: object,
  ) {
    super({ nullable: true, ...options }, context);
  }

  /** A token, its document or its mesh stays that very object. */
  resolve(value: unknown, references: References = {}): unknown {
    const keepsObjects = !isOwnSchema(this.valueField);
    return new Resolver({ references }).resolve(value, ["value"], { pixelsPerUnit: 1, marks: [], keepsObjects });
  }

  /** Without an initial value of its own, it has that of the field that it wraps. */
  getInitialValue(data?: unknown): unknown {
    const { initial, valueField } = this;
    if (initial !== undefined) return typeof initial === "function" ? (initial as (data: unknown) => unknown)(data) : initial;
    if (!isDataField(valueField)) return undefined;
    const inner = valueField.clean(undefined);
    return valueField.validate?.(inner) ? undefined : inner;
  }

  override initialize(value: unknown, model?: unknown, ...more: unknown[]): unknown {
    if (isOwnSchema(this.valueField)) return isReference(value) ? value : v.parse(this.valueField, value);
    const inner = this.#fieldFor(value);
    return inner?.initialize ? inner.initialize(value, model, ...more) : value;
  }

  protected _cast(value: unknown): unknown {
    return value;
  }

  protected _cleanType(value: unknown, ...more: unknown[]): unknown {
    const { valueField } = this;
    const plain =
      isDataField(valueField) && valueField.fields && isInstance(value) ? partsOf(value, Object.keys(valueField.fields)) : value;
    const inner = this.#fieldFor(plain);
    return inner ? inner.clean(plain, ...more) : plain;
  }

  protected _validateType(value: unknown, ...more: unknown[]): unknown {
    if (isOwnSchema(this.valueField)) return isReference(value) || v.is(this.valueField, value);
    return this.#fieldFor(value)?.validate?.(value, ...more);
  }

  /** Foundry's fields would take a live object apart. A colour is one that they know. */
  #fieldFor(value: unknown): DataField | undefined {
    const isKept = isReference(value) || (isInstance(value) && !(value instanceof Number));
    return !isKept && isDataField(this.valueField) ? this.valueField : undefined;
  }
}

export class VFXReferenceObjectField extends VFXReferenceField {}

export class VFXReferencePointField extends VFXReferenceObjectField {
  constructor(options?: object, context?: object) {
    super(optional(place()), options, context);
  }
}

export class VFXPointField extends fieldClass("SchemaField") {
  constructor(options?: object, context?: object) {
    const axis = () => createField("NumberField", { required: true, nullable: false });
    super({ x: axis(), y: axis() }, options, context);
  }

  protected _cast(value: unknown): unknown {
    return isObject(value) ? partsOf(value, ["x", "y"]) : {};
  }
}

/** A point with what else places a sprite. What is left out stays out, so that a path can carry the value before it on. */
export class VFXPositionField extends fieldClass("SchemaField") {
  constructor(options?: object, context?: object) {
    const number = (required = false) => createField("NumberField", { required, nullable: false });
    const placing = { elevation: number(), rotation: number(), sort: number(), sortLayer: number() };
    super({ x: number(true), y: number(true), ...placing, scale: new VFXPointField({ required: false }) }, options, context);
  }

  protected _cast(value: unknown): unknown {
    return isInstance(value) ? partsOf(value, Object.keys(this.fields ?? {})) : isObject(value) ? value : {};
  }
}

const reach = options({ x: number(), y: number(), ...sweepEntries });
const polygon = optional(
  either("Takes.PointSourceMask", [live("Takes.PointSourceMask", (given) => given instanceof PIXI.Polygon), reach]),
);

/** Takes a polygon, or the point and the kind of walls to sweep one from. The component always gets the polygon. */
export class VFXPointSourcePolygonField extends VFXReferenceField {
  constructor(options?: object, context?: object) {
    super(polygon, options, context);
  }

  override initialize(value: unknown): unknown {
    const given = super.initialize(value);
    if (!isObject(given) || given instanceof PIXI.Polygon || isReference(given)) return given ?? null;
    const config = Object.fromEntries(Object.entries(given).filter(([, part]) => part != null));
    return sharedReach(config as unknown as Parameters<typeof sharedReach>[0]) ?? null;
  }
}

/** Completes "… takes" for a value that one of Foundry's fields refuses. */
export function takenBy(field: DataField, failure: unknown): string {
  const name = field instanceof VFXReferenceField ? "VFXReferenceField" : field.constructor.name;
  return `${text("Effects.Takes.FieldValue", { field: name })} (${String(failure).replace(/\s+/g, " ").slice(0, 300)})`;
}
