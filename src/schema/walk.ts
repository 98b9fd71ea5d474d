import * as v from "valibot";
import { text } from "../host/text";
import { isObject, isPlainObject } from "../math/objects";
import { descriptionOf, type SchemaNode, type Tolerance } from "./describe";
import { formatPath, type Path, type Problem } from "./error";
import { badOption, LONGEST_QUOTE, quote } from "./messages";
import { didYouMean } from "./suggest";
import { guesses, toleranceWithin } from "./tolerance";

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

type Key = string | number;
type Child = [key: Key, schema: SchemaNode, value: unknown];

const MAX_REPORTED = 20;
/** Mending is slow, and data from another user must not keep a client at it. */
const MAX_REPAIRS = 300;

/** Something within the value is still to come. */
const PENDING = Symbol();
/** The value, or something within it, is an error. */
const FAULT = Symbol();
/** The value is tolerated, but can be neither mended nor left out. What holds it may be. */
const UNFIT = Symbol();

/** Finds every bad option and unknown key, and neither throws nor warns. `mended` is the input itself where nothing was tolerated. */
export function inspect(schema: v.GenericSchema, input: unknown, options: InspectOptions = {}): Inspection & { mended: unknown } {
  const walk = new Walk(options);
  const result = walk.check(schema, input, options.path ?? [], false);
  return { problems: walk.problems, unknownKeys: walk.unknownKeys, mended: typeof result === "symbol" ? input : result };
}

class Walk {
  readonly problems: Problem[] = [];
  readonly unknownKeys: Problem[] = [];
  #faults = 0;
  #repairs = 0;

  constructor(private readonly options: InspectOptions) {}

  /** Gives the value, a mended copy of it, undefined for one that is to be left out, or one of the three symbols. */
  check(schema: SchemaNode, value: unknown, path: Path, outer: Tolerance): unknown {
    const { options } = this;
    if (this.#faults >= MAX_REPORTED) return FAULT;
    if (options.isPending?.(value)) return PENDING;
    if (options.hasPassed && !options.visit && typeof value !== "object") return value;
    const chain = [schema];
    let written = descriptionOf(schema).tolerance ?? outer;
    for (let node = schema; node.wrapped || (node.getter && value !== undefined); chain.push(node)) {
      if (node.wrapped && value == null && v.is(node, value)) return value;
      node = node.wrapped ?? node.getter?.(value) ?? node;
      written = descriptionOf(node).tolerance ?? written;
    }
    if (value !== undefined && options.visit) for (const node of chain) options.visit(node, value, path);

    const form = chain[chain.length - 1];
    if (descriptionOf(form).opaque && this.#holdsPending(value)) return PENDING;
    const tolerance = typeof written === "function" ? written(value) : written;
    const first = this.problems.length;
    const children = childrenOf(form, value);
    if (form.entries && isPlainObject(value) && form.type === "object") this.#noteUnknownKeys(form.entries, value, path);
    const inner = children ? this.#checkChildren(children, value, path, tolerance) : value;
    if (inner === FAULT || inner === PENDING) return inner;
    if (inner !== UNFIT) {
      // valibot would take a list for an object.
      const isShaped = !(form.entries && Array.isArray(value));
      if (isShaped && ((options.hasPassed && inner === value) || v.is(schema, inner))) return inner;
      this.problems.push(describeFault(chain, value, path, children !== undefined));
    }
    if (tolerance && this.#repairs++ < MAX_REPAIRS)
      return this.#mend(schema, inner === UNFIT ? value : inner, path, tolerance, this.problems.slice(first));
    this.#faults++;
    return FAULT;
  }

  #checkChildren(children: Child[], value: unknown, path: Path, tolerance: Tolerance): unknown {
    const results = children.map(([key, child, item]) =>
      this.check(child, item, [...path, key], toleranceWithin(tolerance, key)),
    );
    for (const outcome of [FAULT, UNFIT, PENDING]) if (results.includes(outcome)) return outcome;
    if (results.every((result, index) => Object.is(result, children[index][2]))) return value;
    if (Array.isArray(value)) return results.filter((result) => result !== undefined);
    const parts = Object.fromEntries(children.map(([key], index) => [key, results[index]]));
    return isPlainObject(value) ? { ...value, ...parts } : parts;
  }

  /** Tells the `problems`, which lie within the value, what became of it. */
  #mend(schema: SchemaNode, value: unknown, path: Path, tolerance: Tolerance, problems: Problem[]): unknown {
    const isWorthAGuess = value != null && tolerance !== "unguessed";
    const mended = isWorthAGuess ? [...guesses(schema, value)].find((guess) => v.is(schema, guess)) : undefined;
    const mayBeLeftOut = typeof path.at(-1) === "number" || schema.wrapped !== undefined;
    if (mended === undefined && !mayBeLeftOut) return UNFIT;
    const option = formatPath(path) || text("Input.Options");
    for (const problem of problems)
      problem.tolerated = text(mended === undefined ? "Input.LeftOut" : "Input.TakenAs", { option, value: quote(mended) });
    return mended;
  }

  #holdsPending(value: unknown): boolean {
    if (this.options.isPending?.(value)) return true;
    return (Array.isArray(value) || isPlainObject(value)) && Object.values(value).some((item) => this.#holdsPending(item));
  }

  #noteUnknownKeys(entries: object, value: object, path: Path): void {
    for (const key of Object.keys(value)) {
      if (Object.hasOwn(entries, key) || this.unknownKeys.length >= MAX_REPORTED) continue;
      const option = formatPath([...path, key.slice(0, LONGEST_QUOTE)]);
      const message = text("Input.Unknown", { option }) + didYouMean(key, Object.keys(entries));
      this.unknownKeys.push({ path: [...path, key], message });
    }
  }
}

function describeFault(chain: SchemaNode[], value: unknown, path: Path, hasChildren: boolean): Problem {
  const form = chain[chain.length - 1];
  const phrases = chain.map((node) => descriptionOf(node).takes).filter((takes) => takes !== undefined);
  const takes = (hasChildren && !v.is(form, value) ? phrases.at(-1) : phrases[0])?.(value) ?? form.expects;
  const problem = badOption(path, takes, value);
  const choices = chain.flatMap((node) => descriptionOf(node).choices ?? []).map(String);
  if (typeof value === "string") problem.message += didYouMean(value, choices);
  return problem;
}

function childrenOf(form: SchemaNode, value: unknown): Child[] | undefined {
  const { entries, item, value: member } = form;
  if (item && Array.isArray(value)) {
    return value.length > (descriptionOf(form).max ?? Infinity) ? [] : Array.from(value, (entry, index) => [index, item, entry]);
  }
  if (!isObject(value)) return undefined;
  if (entries) {
    const children: Child[] = [];
    for (const key in entries) {
      if (value[key] !== undefined || !entries[key].wrapped) children.push([key, entries[key], value[key]]);
    }
    return children;
  }
  return form.type === "record" && member ? Object.entries(value).map(([key, entry]) => [key, member, entry]) : undefined;
}
