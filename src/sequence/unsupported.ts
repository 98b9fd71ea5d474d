import { warnOnce } from "../host/log";
import { text } from "../host/text";
import { didYouMean } from "../schema/suggest";

export function warnUnsupported(name: string, known: Iterable<string> = []): void {
  warnOnce(`Sequence: ${text("Sequence.Unsupported", { name })}${didYouMean(name, known)}`);
}

/** Functions of Sequencer that only warn here, so that the rest of a macro runs. */
export function unsupported<Name extends string>(prefix: string, ...names: Name[]) {
  const warning = (name: Name) => [name, () => warnUnsupported(`${prefix}${name}()`)];
  return Object.fromEntries(names.map(warning)) as Record<Name, (...args: unknown[]) => void>;
}
