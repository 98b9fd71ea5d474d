import * as v from "valibot";
import { text } from "../host/text";
import { isObject, isPlainObject, type PlainObject } from "../math/objects";
import { atOnce, type Work } from "../runtime/slices";
import { described } from "../schema/describe";
import { VFXError, type Path, type Problem } from "../schema/error";
import { number, string } from "../schema/kinds";
import { badOption, inspect, type Inspection } from "../schema/parse";
import { converted, either, list, optional, options } from "../schema/structures";
import { tolerant } from "../schema/tolerance";
import { didYouMean } from "../schema/suggest";
import { inspectComponent, migrated, type EffectFile } from "./component-schema";
import { MAX_COMPONENTS, READABLE_VERSIONS } from "./constants";
import { Copier } from "./copy";
import { ownerOf, parsePosition } from "./positions";
import { isReference, name, record, referenceSchema, type Reference, type References } from "./references/reference";
import { components, findComponent } from "./registry";
import { unknownPosition, type TimelineEntry } from "./schedule";

const MAX_PROBLEMS = 50;

export interface ComponentData extends PlainObject {
  type: string;
}

export interface EffectData {
  version?: (typeof READABLE_VERSIONS)[number];
  name?: string;
  /** The values of references that `play` is not given. */
  defaults?: References;
  components: Record<string, ComponentData>;
  /** Without it, all components start together. */
  timeline?: (string | { component: string; position?: number | string | Reference | null })[];
}

/** Text comes first, since "+100" read as a number would lose its meaning. */
const position = described(v.union([v.pipe(v.string(), v.maxLength(200)), number()]), {
  kind: "position",
  takes: () => text("Effects.Takes.Position"),
});
const entry = either("Effects.Takes.Entry", [
  options({ component: name(), position: optional(position) }),
  converted(name(), (component): TimelineEntry => ({ component })),
]);

export const timelineSchema = optional(
  list(
    tolerant(entry, (given) => isObject(given) && { position: "unguessed" }),
    { max: MAX_COMPONENTS },
  ),
  [],
);

/** Effect data, down to where each component's own schema takes over. */
export const effectSchema = options({
  version: optional(
    described(v.picklist(READABLE_VERSIONS), {
      kind: "tag",
      choices: READABLE_VERSIONS,
      takes: () => text("Effects.Takes.Version"),
    }),
  ),
  name: optional(string({ max: 200 })),
  defaults: optional(record(v.unknown(), 256)),
  components: record(
    described(v.custom<ComponentData>(isPlainObject), { takes: () => text("Effects.Takes.Component") }),
    MAX_COMPONENTS,
  ),
  timeline: timelineSchema,
});

export interface EffectInspection extends Inspection {
  /** Components whose type is not registered here. Their data is not checked, and they are not among the `problems`. */
  unknownTypes: Problem[];
  /** The files that are written out. One that a reference names is known only at play: see `allowFile`. */
  files: EffectFile[];
  /** The references that the data uses, and those of them that `play` must be given. */
  references: string[];
  required: string[];
}

/** Finds all that is wrong with effect data before its references are known. It neither throws nor warns. */
export function inspectEffect(input: unknown): EffectInspection {
  return atOnce(inspecting(input));
}

/** The names of the references that data uses, in the order of their first use. It checks nothing. */
export function referencesIn(data: EffectData): string[] {
  try {
    return namesOf(findReferences(data), Object.keys(data.components));
  } catch {
    return [];
  }
}

function findReferences(input: unknown): [Reference, Path][] {
  const found: [Reference, Path][] = [];
  new Copier().copy(input, [], (value, path) => {
    if (isReference(value) && path.length) found.push([value, path]);
    return value;
  });
  return found;
}

/** What a component offers to the others is no reference of the caller's. */
function namesOf(references: [Reference, Path][], components: string[]): string[] {
  const names = new Set(references.flatMap(([{ reference, distanceTo, directionTo }]) => [reference, distanceTo, directionTo]));
  return [...names].filter(
    (name): name is string => typeof name === "string" && (!name.includes(".") || ownerOf(name, components) === undefined),
  );
}

export function* inspecting(input: unknown): Work<EffectInspection> {
  const found: EffectInspection = { problems: [], unknownKeys: [], unknownTypes: [], files: [], references: [], required: [] };
  const add = ({ problems, unknownKeys }: Inspection) => {
    found.problems.push(...problems.slice(0, Math.max(0, MAX_PROBLEMS - found.problems.length)));
    found.unknownKeys.push(...unknownKeys.slice(0, Math.max(0, MAX_PROBLEMS - found.unknownKeys.length)));
  };
  try {
    const references = findReferences(input);
    for (const [value, path] of references) {
      const isPending = (inner: unknown) => inner !== value && isReference(inner);
      add(inspect(referenceSchema, value, { path, isPending, hasPassed: v.is(referenceSchema, value) }));
      yield;
    }
    const timeline: unknown[] = isObject(input) && Array.isArray(input.timeline) ? input.timeline.slice(0, MAX_COMPONENTS) : [];
    const isPending = (value: unknown) =>
      isReference(value) && timeline.some((item) => isObject(item) && item.position === value);
    add(inspect(effectSchema, input, { isPending }));
    if (!isObject(input) || !isObject(input.components) || Object.keys(input.components).length > MAX_COMPONENTS) {
      if (!found.problems.length)
        found.problems.push(
          badOption(["components"], text("Effects.Takes.Record", { max: MAX_COMPONENTS }), (input as PlainObject).components),
        );
      return found;
    }
    const names = Object.keys(input.components);
    for (const [label, data] of Object.entries(input.components)) {
      if (isPlainObject(data)) inspectOne(label, data, found, add);
      yield;
    }
    add(inspectTimeline(timeline, names));
    const defaults = isObject(input.defaults) ? input.defaults : {};
    found.references = namesOf(references, names);
    found.required = found.references.filter((name) => !Object.hasOwn(defaults, name));
  } catch (error) {
    found.problems.push(
      ...(error instanceof VFXError && error.problems.length ? error.problems : [{ path: [], message: String(error) }]),
    );
  }
  return found;
}

function inspectOne(label: string, data: PlainObject, found: EffectInspection, add: (inspection: Inspection) => void): void {
  const path = ["components", label];
  const type = findComponent(data.type);
  if (type) {
    const inspection = inspectComponent(type.schema, migrated(type, data), path);
    found.files.push(...inspection.files);
    return add(inspection);
  }
  const known = Object.keys(components);
  const problem = badOption([...path, "type"], text("Effects.Takes.ComponentType", { names: known.join(", ") }), data.type);
  if (typeof data.type !== "string" || !data.type) add({ problems: [problem], unknownKeys: [] });
  else found.unknownTypes.push({ ...problem, message: problem.message + didYouMean(data.type, known) });
}

/** A component's own labels exist only once it is drawn, so here only their owner is checked. */
function inspectTimeline(timeline: unknown[], names: string[]): Inspection {
  const found: Inspection = { problems: [], unknownKeys: [] };
  const earlier = new Set<string>();
  for (const [index, item] of timeline.entries()) {
    const { component, position } = isObject(item) ? item : { component: item, position: undefined };
    if (typeof component !== "string") continue;
    if (
      typeof position === "string" &&
      position.length <= 200 &&
      !parsePosition(position, (label) => ownerOf(label, earlier) !== undefined)
    ) {
      found.problems.push(unknownPosition(index, position, earlier));
    }
    if (earlier.has(component) || !names.includes(component)) {
      const problem = badOption(["timeline", index, "component"], text("Effects.Takes.ComponentName"), component);
      found.problems.push({
        ...problem,
        message: problem.message + (earlier.has(component) ? "" : didYouMean(component, names)),
      });
    }
    earlier.add(component);
  }
  for (const name of timeline.length ? names.filter((name) => !earlier.has(name)) : []) {
    found.unknownKeys.push({ path: ["components", name], message: text("Effects.Warnings.NotInTimeline", { name }) });
  }
  return found;
}
