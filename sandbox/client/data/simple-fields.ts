import { deepClone, isPlainObject, type Data } from "../../common/objects";
import { Color } from "../utils";
import { DataField } from "./field";

function checkChoice(choices: unknown, value: unknown): void {
  const all = typeof choices === "function" ? choices() : choices;
  if (all && !(Array.isArray(all) ? all : Object.keys(all)).map(String).includes(String(value)))
    throw new Error(`${value} is not a valid choice`);
}

export class AnyField extends DataField {
  protected static override get _defaults(): Data {
    return { ...super._defaults, nullable: true };
  }
}

export class BooleanField extends DataField {
  protected static override get _defaults(): Data {
    return { ...super._defaults, required: true, initial: false };
  }

  protected override _cast(value: unknown): boolean {
    return typeof value === "string" ? value === "true" : typeof value !== "object" && Boolean(value);
  }
}

export class NumberField extends DataField {
  protected static override get _defaults(): Data {
    return {
      ...super._defaults,
      nullable: true,
      min: undefined,
      max: undefined,
      integer: false,
      positive: false,
      choices: undefined,
    };
  }

  declare min: number | undefined;
  declare max: number | undefined;
  declare integer: boolean;
  declare positive: boolean;
  declare choices: unknown;

  protected override _cast(value: unknown): number {
    return Number(value);
  }

  protected override _cleanType(value: number): number {
    return Math.min(this.max ?? Infinity, Math.max(this.min ?? -Infinity, this.integer ? Math.round(value) : value));
  }

  protected override _validateType(value: number): void {
    if (!Number.isFinite(value)) throw new Error("must be a finite number");
    if (this.positive && value <= 0) throw new Error("must be a positive number");
    checkChoice(this.choices, value);
  }
}

export class AlphaField extends NumberField {
  protected static override get _defaults(): Data {
    return { ...super._defaults, required: true, nullable: false, initial: 1, min: 0, max: 1 };
  }
}

export class AngleField extends NumberField {
  protected static override get _defaults(): Data {
    return { ...super._defaults, required: true, nullable: false, initial: 0, min: 0, max: 360 };
  }

  protected override _cast(value: unknown): number {
    return value === 360 ? 360 : ((Number(value) % 360) + 360) % 360;
  }
}

export class StringField extends DataField {
  protected static override get _defaults(): Data {
    return { ...super._defaults, blank: true, trim: true, choices: undefined };
  }

  declare blank: boolean;
  declare trim: boolean;
  declare choices: unknown;

  override getInitialValue(data?: unknown): unknown {
    return this.initial === undefined && this.required && this.blank ? "" : super.getInitialValue(data);
  }

  protected override _cast(value: unknown): string {
    return this.trim ? String(value).trim() : String(value);
  }

  protected override _validateType(value: unknown): void {
    if (typeof value !== "string") throw new Error("must be a string");
    if (!value && !this.blank) throw new Error("may not be a blank string");
    if (value) checkChoice(this.choices, value);
  }
}

export class ColorField extends StringField {
  protected static override get _defaults(): Data {
    return { ...super._defaults, nullable: true, initial: null };
  }

  override clean(value: unknown, options?: Data): unknown {
    return super.clean(value === "" ? null : value, options);
  }

  override initialize(value: unknown): unknown {
    return value == null ? value : Color.from(value as string);
  }

  protected override _validateType(value: unknown): void {
    if (!/^#[\da-f]{6}$/i.test(String(value))) throw new Error("must be a valid color string");
  }
}

/** The harsher reading: what is no plain object loses its class, or all that it holds. */
export class ObjectField extends DataField {
  protected static override get _defaults(): Data {
    return { ...super._defaults, required: true };
  }

  override getInitialValue(data?: unknown): unknown {
    return this.initial === undefined && this.required ? {} : super.getInitialValue(data);
  }

  override initialize(value: unknown, _model?: unknown): unknown {
    return deepClone(value);
  }

  protected override _cast(value: unknown): unknown {
    return isPlainObject(value) ? value : ((value as { toObject?(): Data }).toObject?.() ?? {});
  }

  protected override _validateType(value: unknown, _options?: Data): unknown {
    if (!isPlainObject(value)) throw new Error("must be an object");
    return undefined;
  }
}
