import { isPlainObject, mapValues, type Data } from "../../common/objects";
import { DataField, DataModelValidationFailure, type FieldContext, type FieldVisitor } from "./field";
import { ObjectField } from "./simple-fields";

type Schema = Record<string, DataField>;

function adopt<Field>(field: Field, parent: DataField, name: string): Field {
  if (!(field instanceof DataField)) throw new Error(`The "${name}" field is not an instance of the DataField class.`);
  if (field.parent) throw new Error(`The "${name}" field already belongs to some other parent and may not be reused.`);
  return Object.assign(field, { name, parent });
}

/** The first failure among the parts of a value, under that part's name. */
function firstFailure(value: object, fieldOf: (key: string) => DataField, keys = Object.keys(value)) {
  for (const key of keys) {
    const failure = fieldOf(key).validate((value as Data)[key]);
    if (failure) return new DataModelValidationFailure({ ...failure, message: `${key}: ${failure.message}` });
  }
  return undefined;
}

function mapEntries<Value>(record: Record<string, Value>, change: (value: Value, key: string) => unknown): Data {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}

/** Cleaning drops the keys that it has no field for. */
export class SchemaField extends DataField {
  static override recursive = true;

  protected static override get _defaults(): Data {
    return { ...super._defaults, required: true };
  }

  readonly fields: Schema;

  constructor(fields: Schema, options?: Data, context?: FieldContext) {
    super(options, context);
    this.fields = mapEntries(fields, (field, name) => adopt(field, this, name)) as Schema;
  }

  keys(): string[] {
    return Object.keys(this.fields);
  }

  entries(): [string, DataField][] {
    return Object.entries(this.fields);
  }

  get(name: string): DataField | undefined {
    return this.fields[name];
  }

  override apply(visit: string | FieldVisitor, value: Data | null = {}, options: Data = {}): unknown {
    super.apply(visit, value, options);
    return value && mapEntries(this.fields, (field, key) => field.apply(visit, value[key], options));
  }

  override getInitialValue(data?: unknown): unknown {
    return this.initial === undefined && this.required ? this.clean({}) : super.getInitialValue(data);
  }

  override initialize(value: Data | null | undefined, model?: unknown): unknown {
    return value && mapEntries(this.fields, (field, key) => field.initialize(value[key], model));
  }

  protected override _cast(value: unknown): unknown {
    return isPlainObject(value) ? value : {};
  }

  protected override _cleanType(value: Data, options?: Data): unknown {
    return mapEntries(this.fields, (field, key) => field.clean(value[key], options));
  }

  protected override _validateType(value: Data): unknown {
    return firstFailure(value, (key) => this.fields[key], this.keys());
  }
}

export class ArrayField extends DataField {
  static override recursive = true;

  protected static override get _defaults(): Data {
    return { ...super._defaults, required: true, initial: () => [], min: 0, max: Infinity };
  }

  readonly element: DataField;
  declare min: number;
  declare max: number;

  constructor(element: DataField, options?: Data, context?: FieldContext) {
    super(options, context);
    this.element = adopt(element, this, "element");
  }

  override apply(visit: string | FieldVisitor, value: unknown[] | null = [], options: Data = {}): unknown {
    super.apply(visit, value, options);
    return value?.map((item) => this.element.apply(visit, item, options));
  }

  override initialize(value: unknown[] | null | undefined, model?: unknown): unknown {
    return value && value.map((item) => this.element.initialize(item, model));
  }

  protected override _cast(value: unknown): unknown[] {
    return Array.isArray(value) || value instanceof Set ? [...value] : [value];
  }

  protected override _cleanType(value: unknown[], options?: Data): unknown {
    return value.map((item) => this.element.clean(item, options));
  }

  protected override _validateType(value: unknown[]): unknown {
    if (value.length < this.min) throw new Error(`cannot have fewer than ${this.min} elements`);
    if (value.length > this.max) throw new Error(`cannot have more than ${this.max} elements`);
    return firstFailure(value, () => this.element);
  }
}

export class SetField extends ArrayField {
  override initialize(value: unknown[] | null | undefined, model?: unknown): unknown {
    return value && new Set(super.initialize(value, model) as unknown[]);
  }
}

export class TypedObjectField extends ObjectField {
  static override recursive = true;

  readonly element: DataField;

  constructor(element: DataField, options?: Data, context?: FieldContext) {
    super(options, context);
    this.element = adopt(element, this, "element");
  }

  override apply(visit: string | FieldVisitor, value: Data = {}, options: Data = {}): unknown {
    super.apply(visit, value, options);
    return mapValues(value, (item) => this.element.apply(visit, item, options));
  }

  override initialize(value: Data | null | undefined, model?: unknown): unknown {
    return value && mapValues(value, (item) => this.element.initialize(item, model));
  }

  protected override _cleanType(value: Data, options?: Data): unknown {
    return mapValues(value, (item) => this.element.clean(item, options));
  }

  protected override _validateType(value: Data): unknown {
    return firstFailure(value, () => this.element);
  }
}

/** One of several schemas, chosen by the value's `type`. */
export class TypedSchemaField extends DataField {
  static override recursive = true;

  readonly types: Record<string, SchemaField>;

  constructor(types: Record<string, SchemaField | Schema>, options?: Data, context?: FieldContext) {
    super(options, context);
    const toField = (type: SchemaField | Schema) => (type instanceof SchemaField ? type : new SchemaField(type));
    this.types = mapEntries(types, (type, name) => adopt(toField(type), this, name)) as Record<string, SchemaField>;
  }

  override apply(visit: string | FieldVisitor, value: Data = {}, options: Data = {}): unknown {
    super.apply(visit, value, options);
    return this.#schemaOf(value)?.apply(visit, value, options);
  }

  override initialize(value: Data | undefined, model?: unknown): unknown {
    return this.#schemaOf(value)?.initialize(value, model) ?? value;
  }

  protected override _cleanType(value: Data, options?: Data): unknown {
    return this.#schemaOf(value)?.clean(value, options) ?? value;
  }

  protected override _validateType(value: Data): unknown {
    const schema = this.#schemaOf(value);
    if (!schema) throw new Error("does not have a valid type");
    return schema.validate(value);
  }

  #schemaOf(value: Data | undefined): SchemaField | undefined {
    return this.types[String(value?.type)];
  }
}
