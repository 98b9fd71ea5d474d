import { isPlainObject, type Data } from "../../common/objects";
import { isV14, warnDeprecated } from "../options";

export class ForcedDeletion {}

export class ForcedReplacement {
  constructor(readonly value: unknown) {}

  static create(value: unknown): ForcedReplacement {
    return new ForcedReplacement(value);
  }
}

function mapEntries(data: Data, change: (key: string, value: unknown) => [string, unknown]): Data {
  return Object.fromEntries(Object.entries(data).map(([key, value]) => change(key, value)));
}

/** Writes V14's operators in the `-=key` form that travels. */
export function encodeOperators(changes: Data): Data {
  return mapEntries(changes, (key, value) => {
    if (value instanceof ForcedDeletion) return [`-=${key}`, null];
    if (value instanceof ForcedReplacement) return [`==${key}`, value.value];
    if (isV14 && /^[-=]=/.test(key)) warnDeprecated(`The key "${key}" uses the old syntax; use foundry.data.operators.`);
    if (key.startsWith("-=") && value !== null) throw new Error(`Removing a key with "${key}" requires the value null.`);
    return [key, isPlainObject(value) ? encodeOperators(value) : value];
  });
}

/** The changes as this version's hooks show them. */
export function decodeOperators(changes: Data): Data {
  return mapEntries(changes, (key, value) => {
    if (isV14 && key.startsWith("-=")) return [key.slice(2), new ForcedDeletion()];
    if (isV14 && key.startsWith("==")) return [key.slice(2), new ForcedReplacement(value)];
    return [key, isPlainObject(value) ? decodeOperators(value) : value];
  });
}
