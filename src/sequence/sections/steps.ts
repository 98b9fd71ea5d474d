import { findMacro } from "../../host/find-macro";
import { text } from "../../host/text";
import { VFXError } from "../../schema/error";
import { callback, type Range } from "../../schema/kinds";
import { take, takeRange } from "../arguments";
import type { Turn } from "../show";
import { wait } from "../waiting";
import { Section } from "./section";

/** Runs the caller's own code, on the caller's client. The chain waits for it. */
export class CodeSection extends Section {
  readonly #run: () => unknown;

  constructor(
    readonly _call: string,
    run: () => unknown,
  ) {
    super();
    this.#run = take(_call, callback<() => unknown>(), run);
  }

  override get _blocks(): boolean {
    return true;
  }

  async _perform(_turn: Turn, waitMS = 0): Promise<void> {
    await this.#run();
    await wait(waitMS);
  }
}

export function macroSection(given: string | object, scope: object = {}): CodeSection {
  return new CodeSection("macro", async () => {
    const macro = await findMacro(given);
    if (!macro) throw new VFXError(`Sequence: ${text("Sequence.NoMacro", { name: typeof given === "string" ? given : "" })}`);
    await macro.execute(scope);
  });
}

export class EmptySection extends Section {
  _perform(): Promise<void> {
    return Promise.resolve();
  }
}

export class WaitSection extends Section {
  readonly _length: Range;

  constructor(ms: number, maxMS?: number) {
    super();
    this._length = takeRange("wait", ms, maxMS);
  }

  override get _blocks(): boolean {
    return true;
  }

  _perform(turn: Turn, waitMS = 0): Promise<void> {
    return wait(turn.between(this._length, "length") + waitMS);
  }
}
