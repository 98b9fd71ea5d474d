import { isPlainObject } from "../math/objects";
import type { Entry } from "../table/entry";

/** What `EffectManager` finds a section's effect by. Tokens and other documents are UUIDs. */
export interface Tags {
  origin?: string;
  source?: string;
  target?: string;
  private?: boolean;
  sound?: boolean;
}

/** They travel as a reference that no component uses, and so are sent, stored and copied with their scene like any other. */
export const TAGS = "sequence";

export function tagsOf({ references }: Entry): Tags | undefined {
  const tags = references[TAGS];
  return isPlainObject(tags) ? tags : undefined;
}
