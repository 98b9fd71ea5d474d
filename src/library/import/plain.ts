import { Copier } from "../../effects/copy";
import { PIXI } from "../../host/pixi";
import { isPlainObject } from "../../math/objects";
import { formatPath, type Path } from "../../schema/error";
import { LARGEST, type Notes } from "./notes";
import { CODE } from "./parse-text";

/** A copy that JSON can hold, with numbers up to `largest`. Functions and live objects are named and left out. */
export function toPlain(data: unknown, notes: Notes, largest = Number.MAX_VALUE): unknown {
  const visit = (value: unknown, path: Path): unknown => {
    if (typeof value === "number") return Math.abs(value) > largest ? notes.clamp(formatPath(path), value, -LARGEST) : value + 0;
    if (Array.isArray(value))
      return value.map((item, index) => visit(item, [...path, index])).filter((item) => item !== undefined);
    if (isPlainObject(value)) {
      const entries = Object.entries(value).map(([key, item]) => [key, visit(item, [...path, key])] as const);
      return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
    }
    if (value == null || typeof value === "boolean" || (typeof value === "string" && value !== CODE)) return value;
    if (value instanceof Number) return value.valueOf();
    if (value instanceof PIXI.Texture && value.textureCacheIds.length) return value.textureCacheIds[0];
    notes.warn("Code", formatPath(path));
    return undefined;
  };
  // The copier bounds depth and size, and drops `__proto__`.
  return visit(new Copier().copy(data), []);
}
