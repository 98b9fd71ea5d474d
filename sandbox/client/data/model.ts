import { deepClone, mergeObject, type Data } from "../../common/objects";
import type { DataField, FieldContext } from "./field";
import { SchemaField } from "./nesting-fields";

export class DataModel {
  static defineSchema(): Record<string, DataField> {
    throw new Error(`The ${this.name} subclass of DataModel must define its schema.`);
  }

  static get schema(): SchemaField {
    return new SchemaField(this.defineSchema());
  }

  readonly parent: DataModel | null;
  _source: Data = {};

  constructor(data: Data = {}, { parent = null }: { parent?: unknown } = {}) {
    if (parent !== null && !(parent instanceof DataModel)) throw new Error("The provided parent must be a DataModel instance.");
    this.parent = parent;
    this.updateSource(data);
  }

  get schema(): SchemaField {
    return (this.constructor as typeof DataModel).schema;
  }

  updateSource(changes: Data = {}): Data {
    const { schema } = this;
    const source = schema.clean(mergeObject(this.toObject(), changes)) as Data;
    const failure = schema.validate(source);
    if (failure) throw failure.asError();
    Object.assign(this, { _source: source }, schema.initialize(source, this));
    return changes;
  }

  toObject(): Data {
    return deepClone(this._source);
  }
}

export class EmbeddedDataField extends SchemaField {
  constructor(
    readonly model: typeof DataModel,
    options?: Data,
    context?: FieldContext,
  ) {
    super(model.defineSchema(), options, context);
  }

  override initialize(value: Data | null | undefined, parent?: unknown): unknown {
    return value && new this.model(value, { parent });
  }

  protected override _cast(value: unknown): unknown {
    return value instanceof DataModel ? value.toObject() : super._cast(value);
  }
}
