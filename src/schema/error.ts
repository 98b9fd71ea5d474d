export type Path = readonly (string | number)[];

export interface Problem {
  path: Path;
  /** A whole sentence that names the option and what it takes. */
  message: string;
  /** The same about the reference whose value is at fault, for a caller who has not seen the effect's data. */
  ofReference?: string;
  /** Where Foundry would play it all the same: a sentence that says what the value is taken for. Then it is no error. */
  tolerated?: string;
}

/** Every error that the toolkit throws on purpose. */
export class VFXError extends Error {
  override readonly name = "VFXError";
  /** For bad input: each option at fault. */
  readonly problems: readonly Problem[];

  constructor(message: string, options: { problems?: readonly Problem[]; cause?: unknown } = {}) {
    super(message, options);
    this.problems = options.problems ?? [];
  }
}

export function formatPath(path: Path): string {
  return path.map((key, index) => (typeof key === "number" ? `[${key}]` : index ? `.${key}` : key)).join("");
}
