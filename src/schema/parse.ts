import * as v from "valibot";
import { warnOnce } from "../host/log";
import { text } from "../host/text";
import { isInstance, isObject, isPlainObject } from "../math/objects";
import { descriptionOf, type SchemaNode } from "./describe";
import { formatPath, VFXError, type Path, type Problem } from "./error";
import { didYouMean } from "./suggest";

export interface InspectOptions {
  /** Where the input lies within a larger one. */
  path?: Path;
  /** Values to leave unchecked for now, such as references. */
  isPending?(value: unknown): boolean;
  /** Called for each value that is given, with every schema that applies to it, outermost first. */
  visit?(schema: v.GenericSchema, value: unknown, path: Path): void;
  /** The whole input has passed its schema, so its parts need not be put to theirs again. */
  hasPassed?: boolean;
}

export interface Inspection {
  problems: Problem[];
  unknownKeys: Problem[];
}

const MAX_REPORTED = 20;
const LONGEST_QUOTE = 60;

/** Finds every bad option and unknown key, and neither throws nor warns. */
export function inspect(schema: v.GenericSchema, input: unknown, options: InspectOptions = {}): Inspection {
  const found: Inspection = { problems: [], unknownKeys: [] };
  walk(schema, input, options.path ?? [], { ...options, ...found });
  return found;
}

/** Warns of unknown keys, and throws one error that names each bad option and what it takes. */
export function report(subject: string, { problems, unknownKeys }: Inspection): void {
  for (const { message } of unknownKeys) warnOnce(`${subject}: ${message}`);
  if (problems.length) throw new VFXError(`${subject}: ${problems.map(({ message }) => message).join(" ")}`, { problems });
}

/** Checks input and gives it in its one internal form, with defaults. `subject` starts each message. */
export function parse<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
  subject: string,
  path: Path = [],
): v.InferOutput<Schema> {
  return parseWith(schema, input, subject, (hasPassed) => inspect(schema, input, { path, hasPassed }));
}

/** As `parse`, with an inspection of the caller's own. */
export function parseWith<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
  subject: string,
  inspectInput: (hasPassed: boolean) => Inspection,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input, { abortEarly: true });
  report(subject, inspectInput(result.success));
  return result.success ? result.output : v.parse(schema, input);
}

export function badOption(path: Path, takes: string, value: unknown): Problem {
  const option = formatPath(path) || text("Input.Options");
  return { path, message: text(value === undefined ? "Input.Missing" : "Input.Bad", { option, takes, value: quote(value) }) };
}

function quote(value: unknown): string {
  if (typeof value === "function") return text("Takes.Function");
  if (isInstance(value)) return String(value.constructor?.name);
  let quoted: string;
  try {
    quoted = typeof value === "number" ? String(value) : (JSON.stringify(value) ?? typeof value);
  } catch {
    quoted = typeof value;
  }
  return quoted.length > LONGEST_QUOTE ? `${quoted.slice(0, LONGEST_QUOTE)}…` : quoted;
}

/** Returns whether the value is settled: neither at fault nor pending anywhere inside. */
function walk(schema: SchemaNode, value: unknown, path: Path, context: InspectOptions & Inspection): boolean {
  if (context.problems.length >= MAX_REPORTED || context.isPending?.(value)) return false;
  if (context.hasPassed && !context.visit && typeof value !== "object") return true;
  const chain = [schema];
  for (let node = schema; node.wrapped || (node.getter && value !== undefined); chain.push(node)) {
    if (node.wrapped && value == null && v.is(node, value)) return true;
    node = node.wrapped ?? node.getter?.(value) ?? node;
  }
  if (value !== undefined && context.visit) for (const node of chain) context.visit(node, value, path);

  const form = chain[chain.length - 1];
  const children = childrenOf(form, value);
  if (form.entries && isPlainObject(value) && form.type === "object") noteUnknownKeys(form.entries, value, path, context);
  const settled = children?.map(([key, child, item]) => walk(child, item, [...path, key], context));
  if (settled?.includes(false)) return false;
  // valibot would take a list for an object.
  if (!(form.entries && Array.isArray(value)) && (context.hasPassed || v.is(schema, value))) return true;

  const phrases = chain.map((node) => descriptionOf(node).takes).filter((takes) => takes !== undefined);
  const takes = (children && !v.is(form, value) ? phrases.at(-1) : phrases[0])?.() ?? form.expects;
  const problem = badOption(path, takes, value);
  const choices = chain.flatMap((node) => descriptionOf(node).choices ?? []).map(String);
  if (typeof value === "string") problem.message += didYouMean(value, choices);
  context.problems.push(problem);
  return false;
}

function childrenOf(form: SchemaNode, value: unknown): [string | number, SchemaNode, unknown][] | undefined {
  const { entries, item, value: member } = form;
  if (item && Array.isArray(value)) {
    return value.length > (descriptionOf(form).max ?? Infinity) ? [] : Array.from(value, (entry, index) => [index, item, entry]);
  }
  if (!isObject(value)) return undefined;
  if (entries)
    return Object.keys(entries)
      .filter((key) => value[key] !== undefined || !entries[key].wrapped)
      .map((key) => [key, entries[key], value[key]]);
  return form.type === "record" && member ? Object.entries(value).map(([key, entry]) => [key, member, entry]) : undefined;
}

function noteUnknownKeys(entries: object, value: object, path: Path, { unknownKeys }: Inspection): void {
  for (const key of Object.keys(value)) {
    if (Object.hasOwn(entries, key) || unknownKeys.length >= MAX_REPORTED) continue;
    const option = formatPath([...path, key.slice(0, LONGEST_QUOTE)]);
    unknownKeys.push({
      path: [...path, key],
      message: text("Input.Unknown", { option }) + didYouMean(key, Object.keys(entries)),
    });
  }
}
