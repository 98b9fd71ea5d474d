import * as v from "valibot";
import { warnOnce } from "../host/log";
import { formatPath, VFXError, type Path, type Problem } from "./error";
import { inspect, type Inspection } from "./walk";

export { badOption } from "./messages";
export { inspect, type Inspection, type InspectOptions } from "./walk";

/** The problems that keep something from playing. */
export function errorsOf({ problems }: Pick<Inspection, "problems">): Problem[] {
  return problems.filter(({ tolerated }) => !tolerated);
}

/** Warns of unknown keys and tolerated values, and throws one error that names each other bad option and what it takes. */
export function report(subject: string, found: Inspection): void {
  for (const { message } of found.unknownKeys) warnOnce(`${subject}: ${message}`);
  const problems = errorsOf(found);
  if (problems.length) throw new VFXError(`${subject}: ${problems.map(({ message }) => message).join(" ")}`, { problems });
  for (const { path, message, tolerated } of found.problems) {
    const topic = subject + formatPath(path.filter((key) => typeof key === "string"));
    warnOnce(`${subject}: ${message} ${tolerated}`, topic);
  }
}

/** Checks input and gives it in its one internal form, with defaults. `subject` starts each message. */
export function parse<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
  subject: string,
  path: Path = [],
): v.InferOutput<Schema> {
  return read(schema, input, subject, (given, hasPassed) => inspect(schema, given, { path, hasPassed })).output;
}

/** As `parse`, but also gives the input as it was understood. An inspection of the caller's own sees that input last. */
export function read<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
  subject: string,
  inspectInput = (given: unknown, hasPassed: boolean) => inspect(schema, given, { hasPassed }),
): { input: v.InferInput<Schema>; output: v.InferOutput<Schema> } {
  const result = v.safeParse(schema, input, { abortEarly: true });
  const found = inspectInput(input, result.success);
  report(subject, found);
  if (Object.is(found.mended, input)) return { input, output: result.success ? result.output : v.parse(schema, input) };
  const output = v.parse(schema, found.mended);
  report(subject, inspectInput(found.mended, true));
  return { input: found.mended, output };
}
