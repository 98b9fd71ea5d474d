import { foundryGlobals, MODULE_ID } from "./globals";
import { onHook } from "./module";

interface BaseSection {
  /** Whether its chain waits for it, and for how many ms beyond its end. */
  readonly _shouldAsync: boolean;
  readonly _currentWaitTime: number;
}

const host = foundryGlobals<{
  Sequencer?: {
    BaseSection?: new (sequence: unknown) => BaseSection;
    SectionManager?: { registerSection(module: string, name: string, section: unknown): unknown };
  };
}>();

/** Where Sequencer is active, gives its chains one more call. `run` gets that call's arguments, and the wait if there is one. */
export function addSequencerSection<Args extends unknown[]>(
  name: string,
  run: (args: Args, waitMS?: number) => Promise<void>,
): void {
  let isAdded = false;
  const add = () => {
    const { BaseSection, SectionManager } = host.Sequencer ?? {};
    if (isAdded || !BaseSection || !SectionManager) return;
    isAdded = true;
    class VFXSection extends BaseSection {
      // Sequencer copies its sections and wraps them in proxies, which a private field would not survive.
      readonly given: Args;

      constructor(sequence: unknown, ...given: Args) {
        super(sequence);
        this.given = given;
      }

      run(): Promise<void> {
        return run(this.given, this._shouldAsync ? this._currentWaitTime : undefined);
      }
    }
    SectionManager.registerSection(MODULE_ID, name, VFXSection);
  };
  for (const hook of ["setup", "ready", "sequencer.ready"]) onHook(hook, add);
}
