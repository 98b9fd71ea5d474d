import { toJsonSchema, type JsonSchema } from "@valibot/to-json-schema";
import { effectSchema, referenceSchema } from "../../src/effects";
import { animations, components, paths } from "../../src/effects/registry";
import { descriptionOf, type SchemaNode } from "../../src/schema/describe";

const REFERENCE = { $ref: "#/definitions/reference" };
/** Shorter forms are clearer in place than behind a name. */
const SHARED_FROM_LENGTH = 150;

/** The registries whose entries bring the schema of their own `params`, with the key that names an entry. */
const NAMED = { animations: ["function", animations], paths: ["type", paths] } as const;

/**
 * Turns valibot's schemas into JSON Schema. Their structure is followed here, because any value may be a reference and
 * much repeats; the library converts the single values.
 */
class Converter {
  readonly definitions: Record<string, JsonSchema> = {};
  readonly #names = new Map<string, string>();
  readonly #converted = new Map<SchemaNode, JsonSchema | undefined>();

  /** Undefined for what JSON cannot hold, such as a function. */
  form(node: SchemaNode): JsonSchema | undefined {
    if (!this.#converted.has(node)) {
      const form = this.#convert(node);
      const { takes, kind } = descriptionOf(node);
      const note = takes && kind !== "options" && kind !== "list" && { description: `Takes ${takes()}.` };
      this.#converted.set(node, form && this.#share({ ...(form.$ref ? { allOf: [form] } : form), ...note }, kind));
    }
    return this.#converted.get(node);
  }

  /** The object that `node` describes. `replaced` stands in for some of its properties. */
  object(node: SchemaNode, replaced: Record<string, JsonSchema> = {}): JsonSchema | undefined {
    const entries = Object.entries(node.entries ?? {}).map(([key, entry]) => ({
      key,
      entry,
      form: replaced[key] ?? this.#value(entry),
    }));
    if (entries.some(({ entry, form }) => !entry.wrapped && !form)) return undefined;
    return {
      type: "object",
      properties: { ...Object.fromEntries(entries.flatMap(({ key, form }) => (form ? [[key, form]] : []))), ...replaced },
      required: entries.filter(({ entry }) => !entry.wrapped).map(({ key }) => key),
      additionalProperties: false,
    };
  }

  /** An option or a list's item, for which a reference may stand. */
  #value(node: SchemaNode): JsonSchema | undefined {
    const form = this.form(node.wrapped ?? node);
    if (!form) return undefined;
    const anyOf = [form, REFERENCE, ...(node.wrapped ? [{ type: "null" } as const] : [])];
    return { anyOf, ...(node.default != null && { default: node.default as JsonSchema["default"] }) };
  }

  #convert(node: SchemaNode): JsonSchema | undefined {
    const { kind = "", live, choices } = descriptionOf(node);
    if (live || node.type === "custom") return undefined;
    if (kind === "animations" || kind === "paths") return this.#named(...NAMED[kind]);
    if (node.wrapped) return this.#value(node);
    if (node.getter) return this.#convert(node.getter(undefined));
    if (node.entries) return this.object(node);
    if (node.options && node.type === "union") {
      // The later forms of these are lenient spellings, such as "5" for 5, which an editor should not offer.
      if (["number", "boolean"].includes(kind)) return this.#convert(node.options[0]);
      if (kind === "choice") return { enum: [...new Set([...(choices ?? []), ...(this.#convert(node.options[0])?.enum ?? [])])] };
      const anyOf = node.options.flatMap((option) => this.form(option) ?? []);
      return anyOf.length > 1 ? { anyOf } : anyOf[0];
    }
    const own = convertAlone(node);
    if (node.item) return { ...own, items: this.#value(node.item) ?? false };
    if (node.type === "record" && node.value) return { ...own, additionalProperties: this.#value(node.value) };
    return own;
  }

  #named(key: string, registry: Record<string, { schema?: SchemaNode }>): JsonSchema {
    const forms = Object.entries(registry).map(([name, { schema }]): JsonSchema => {
      const params: JsonSchema = { anyOf: [(schema && this.form(schema)) ?? { type: "object" }, REFERENCE, { type: "null" }] };
      return {
        type: "object",
        properties: { [key]: { anyOf: [{ const: name }, REFERENCE] }, params },
        required: [key],
        additionalProperties: false,
      };
    });
    return { anyOf: [{ enum: Object.keys(registry) }, ...forms] };
  }

  #share(form: JsonSchema, kind = "form"): JsonSchema {
    const text = JSON.stringify(form);
    if (text.length < SHARED_FROM_LENGTH) return form;
    const name = this.#names.get(text) ?? `${kind}-${this.#names.size}`;
    this.#names.set(text, name);
    this.definitions[name] = form;
    return { $ref: `#/definitions/${name}` };
  }
}

/** A schema's type and limits, without what it holds. Checks that are code have no JSON form and are left out. */
function convertAlone(node: SchemaNode): JsonSchema {
  const anything = { kind: "schema", type: "any" };
  const hollow = (part: object) => ({
    ...part,
    ...("item" in part && { item: anything }),
    ...("key" in part && { value: anything }),
  });
  const flatten = (part: object): object[] => ("pipe" in part ? (part.pipe as object[]).flatMap(flatten) : [part]);
  const [first, ...actions] = flatten(node);
  const pipe = [hollow(first), ...actions.filter((action) => !("metadata" in action))];
  const { $schema: _dialect, ...converted } = toJsonSchema({ ...node, pipe } as SchemaNode, {
    typeMode: "input",
    errorMode: "ignore",
  });
  return converted;
}

/** Effect data with the built-in components, animations and paths. */
export function effectJsonSchema(): JsonSchema {
  const converter = new Converter();
  const { definitions } = converter;
  const types = Object.keys(components);
  definitions.reference = converter.object(referenceSchema, { reference: { type: "string", minLength: 1, maxLength: 100 } })!;
  for (const type of types) definitions[type] = converter.object(components[type].schema, { type: { const: type } })!;
  definitions.component = {
    type: "object",
    properties: { type: { enum: types } },
    required: ["type"],
    // Unlike a union, this reports only the faults of the type that was meant.
    allOf: types.map((type) => ({
      if: { properties: { type: { const: type } }, required: ["type"] },
      then: { $ref: `#/definitions/${type}` },
    })),
  };
  const outer = converter.object(effectSchema, {
    $schema: { type: "string" },
    components: {
      type: "object",
      maxProperties: descriptionOf((effectSchema as SchemaNode).entries!.components).max,
      additionalProperties: { $ref: "#/definitions/component" },
    },
  });
  return { $schema: "http://json-schema.org/draft-07/schema#", title: "VFX Toolkit effect", ...outer, definitions };
}
