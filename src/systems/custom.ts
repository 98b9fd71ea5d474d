import { findDocument } from "../host/documents";
import { readFlag } from "../host/items";
import { isObject } from "../math/objects";

export const CUSTOM_FLAG = "action";
export const CUSTOM_VERSION = 1;

/** What the GM has set on an item, in `flags["vfx-toolkit"].action`. */
export interface Custom {
  /** Nothing plays. */
  off: boolean;
  effect: string | null;
  color: string | null;
  scale: number | null;
}

/** Undefined for a flag from a newer version, which is neither used nor changed. A damaged value counts as unset. */
export function customOf(item: unknown): Custom | undefined {
  const flag = readFlag(typeof item === "string" ? findDocument(item) : item, CUSTOM_FLAG);
  const { version, off, effect, color, scale } = isObject(flag) ? flag : ({} as Record<string, unknown>);
  if (Number(version) > CUSTOM_VERSION) return undefined;
  const textOf = (value: unknown) => (typeof value === "string" && value ? value : null);
  return { off: off === true, effect: textOf(effect), color: textOf(color), scale: Number(scale) > 0 ? Number(scale) : null };
}
