import * as v from "valibot";
import { descriptionOf, type SchemaNode } from "../../schema/describe";

export function unwrapped(schema: SchemaNode): SchemaNode {
  return schema.wrapped ? unwrapped(schema.wrapped) : schema;
}

export function kindOf(schema: SchemaNode): string {
  return descriptionOf(unwrapped(schema)).kind ?? "";
}

export function formsOf(schema: SchemaNode): SchemaNode[] {
  return unwrapped(schema).getter?.(undefined).options ?? [];
}

/** What a schema makes of a value, or undefined for one that it does not take. */
export function read<Output>(schema: v.GenericSchema<unknown, Output>, value: unknown): Output | undefined {
  const result = v.safeParse(schema, value);
  return result.success ? result.output : undefined;
}

/** Whether a form offers it: not what only scripts can give, nor another spelling of some other option. */
export function isOffered(schema: SchemaNode): boolean {
  const node = unwrapped(schema);
  const { live, alias, kind } = descriptionOf(node);
  if (live || alias || !kind || kind === "uuid" || kind === "tag") return false;
  return Object.values(node.entries ?? {}).every((entry) => entry.wrapped || kindOf(entry) === "tag" || isOffered(entry));
}

/** Names one form of an option: by its tag, or else by the keys that it needs, or else by its kind. */
export function formName(form: SchemaNode): string {
  const entries = Object.entries(form.entries ?? {});
  const tag = entries.find(([, entry]) => kindOf(entry) === "tag");
  if (tag) return String(descriptionOf(unwrapped(tag[1])).choices?.[0]);
  const needed = entries.filter(([, entry]) => !entry.wrapped).map(([key]) => key);
  return needed.join("_") || (entries[0]?.[0] === "x" && entries.length === 2 ? "x_y" : kindOf(form));
}

const SAMPLES: Record<string, unknown> = {
  boolean: true,
  color: "#ffffff",
  tint: "#ffffff",
  texture: "vfx:glow",
  string: "…",
  point: { x: 0, y: 0 },
  place: { reference: "target" },
  anchor: { reference: "target" },
  animations: "fade",
  paths: "linear",
  curve: [0, 1].map((time) => ({ time, value: 1 })),
  colorCurve: [0, 1].map((time) => ({ time, value: "#ffffff" })),
};

/** A value to start from, for an option that is switched on or an item that is added. */
export function sampleOf(schema: SchemaNode): unknown {
  const node = unwrapped(schema);
  const { kind = "", choices, min = -Infinity, max = Infinity } = descriptionOf(node);
  if (kind in SAMPLES) return SAMPLES[kind];
  if (choices) return choices[0];
  if (node.item) return Array.from({ length: Math.max(1, min) }, () => sampleOf(node.item as SchemaNode));
  if (node.entries) {
    const entries = Object.entries(node.entries);
    const needed = entries.filter(([, entry]) => !entry.wrapped || kindOf(entry) === "tag");
    // Without a key, an object would pass for any form of its option.
    const given = needed.length ? needed : entries.slice(0, 1).filter(([, entry]) => entry.default !== undefined);
    return Object.fromEntries(given.map(([key, entry]) => [key, entry.default ?? sampleOf(entry)]));
  }
  if (["number", "range", "value"].includes(kind)) return Math.min(max, Math.max(min, 1));
  const form = formsOf(node).find(isOffered);
  return form ? sampleOf(form) : "";
}
