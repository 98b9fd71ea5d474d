import type { Data } from "../../common/objects";
import { inputFor } from "./inputs";

export interface FieldContext {
  name?: string;
  parent?: DataField;
}

export type FieldVisitor = (this: DataField, value: unknown, options: Data) => unknown;

export class DataModelValidationFailure {
  readonly message: string | undefined;
  readonly invalidValue: unknown;

  constructor({ message, invalidValue }: { message?: string; invalidValue?: unknown } = {}) {
    this.message = message;
    this.invalidValue = invalidValue;
  }

  asError(): Error {
    return new Error(this.message);
  }

  toString(): string {
    return this.message ?? "";
  }
}

export class DataField {
  static recursive = false;

  protected static get _defaults(): Data {
    return { required: false, nullable: false, initial: undefined, readonly: false, label: "", hint: "" };
  }

  name: string | undefined;
  parent: DataField | undefined;
  declare required: boolean;
  declare nullable: boolean;
  declare initial: unknown;

  constructor(
    readonly options: Data = {},
    { name, parent }: FieldContext = {},
  ) {
    this.name = name;
    this.parent = parent;
    for (const [key, usual] of Object.entries((this.constructor as typeof DataField)._defaults))
      Object.assign(this, { [key]: key in options ? options[key] : usual });
  }

  get fieldPath(): string {
    return [this.parent?.fieldPath, this.name].filter(Boolean).join(".");
  }

  apply(visit: string | FieldVisitor, value?: unknown, options: Data = {}): unknown {
    const method = typeof visit === "string" ? (this as unknown as Record<string, FieldVisitor>)[visit] : visit;
    return method.call(this, value, options);
  }

  clean(value: unknown, options: Data = {}): unknown {
    if (value === null && this.nullable) return null;
    return value == null ? this.getInitialValue(options.source) : this._cleanType(this._cast(value), options);
  }

  getInitialValue(data?: unknown): unknown {
    if (typeof this.initial === "function") return this.initial(data);
    return this.initial === undefined && this.required && this.nullable ? null : this.initial;
  }

  validate(value: unknown, options: Data = {}): DataModelValidationFailure | undefined {
    try {
      const custom = this.options.validate as ((value: unknown) => unknown) | undefined;
      const verdict = this._validateSpecial(value) ?? this._validateType(value, options) ?? custom?.call(this, value);
      if (verdict === false) throw new Error("is not a valid value");
      return verdict instanceof DataModelValidationFailure ? verdict : undefined;
    } catch (error) {
      return new DataModelValidationFailure({ message: (error as Error).message, invalidValue: value });
    }
  }

  initialize(value: unknown, _model?: unknown, _options?: Data): unknown {
    return value;
  }

  toObject(value: unknown): unknown {
    return value;
  }

  /** A form's control for it. `config` has its `name` and `value`, and may replace its `choices`. */
  toInput(config: Data = {}): HTMLElement {
    return inputFor(this, { ...this.options, ...config });
  }

  protected _cast(value: unknown): unknown {
    return value;
  }

  protected _cleanType(value: unknown, _options?: Data): unknown {
    return value;
  }

  protected _validateSpecial(value: unknown): boolean | undefined {
    if (value === null && !this.nullable) throw new Error("may not be null");
    if (value === undefined && this.required) throw new Error("may not be undefined");
    return value == null ? true : undefined;
  }

  protected _validateType(_value: unknown, _options?: Data): unknown {
    return undefined;
  }
}
