import { callback, string } from "../schema/kinds";
import { parse } from "../schema/parse";
import { options } from "../schema/structures";

/** Gets the section that is being written, and gives the one to go on with. */
export type SequencePreset = (section: never, ...args: never[]) => unknown;
type Stored = (section: unknown, ...args: unknown[]) => unknown;

const schema = options({ name: string({ min: 1 }), preset: callback<Stored>() });
const presets = new Map<string, Stored>();

/** Runs of calls that macros on this client share by name. */
export const Presets = {
  add(name: string, preset: SequencePreset): void {
    const read = parse(schema, { name, preset }, "Presets.add");
    presets.set(read.name, read.preset);
  },
  get: (name: string): Stored | undefined => presets.get(name),
  getAll: (): ReadonlyMap<string, Stored> => presets,
};
