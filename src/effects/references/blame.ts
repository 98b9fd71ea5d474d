import { toDocument } from "../../host/placeables";
import { text } from "../../host/text";
import { formatPath, VFXError, type Path, type Problem } from "../../schema/error";

/** A field that took its value from one of the caller's references. */
export interface Use {
  path: Path;
  name: string;
  given: unknown;
}

/** The tokens in a list or a set that holds nothing else. */
export function listedTokens(given: unknown): unknown[] | undefined {
  const items = Array.isArray(given) || given instanceof Set ? [...(given as Iterable<unknown>)] : [];
  return items.length && items.every((item) => toDocument(item)?.documentName === "Token") ? items : undefined;
}

export function tooManyTokens({ name, given }: Omit<Use, "path">): string | undefined {
  const count = listedTokens(given)?.length ?? 0;
  return count > 1 ? text("Effects.Given.Several", { name, count }) : undefined;
}

/** Where a field refused what a reference gave it, the error names that reference. */
export function blameReferences(error: unknown, uses: readonly Use[]): unknown {
  if (!(error instanceof VFXError)) return error;
  let { message } = error;
  const problems = error.problems.map((problem): Problem => {
    const use = uses.findLast(({ path }) => path.every((key, index) => key === problem.path[index]));
    if (!use || problem.ofReference) return problem;
    const [option, written] = [problem.path, [use.name, ...problem.path.slice(use.path.length)]].map(formatPath);
    const ofReference = tooManyTokens(use) ?? problem.message.replace(option, () => written);
    const whole = `${tooManyTokens(use) ?? problem.message} ${text("Effects.Given.UsedFor", { name: use.name, option: formatPath(use.path) })}`;
    message = message.replace(problem.message, () => whole);
    return { ...problem, message: whole, ofReference };
  });
  return message === error.message ? error : new VFXError(message, { problems });
}

/** For an effect that was played by its name: the error without a word of its data. */
export function aboutReferences(error: unknown, subject: string): unknown {
  const problems = error instanceof VFXError ? error.problems : [];
  if (!problems.some(({ ofReference }) => ofReference)) return error;
  const sentences = new Set(problems.map(({ ofReference, message }) => ofReference ?? message));
  return new VFXError(`${subject}: ${[...sentences].join(" ")}`, { problems });
}
