import { text, type TextKey } from "../host/text";
import { VFXError } from "../schema/error";

type ReasonOf<Key> = Key extends `Table.Reasons.${infer Reason}` ? Reason : never;
export type Reason = ReasonOf<TextKey>;

/** An error whose `reason` is the word that `diagnose()` lists. */
export type Refusal = VFXError & { reason: Reason };

export function refusal(reason: Reason, values?: Record<string, string | number>): Refusal {
  return Object.assign(new VFXError(text(`Table.Reasons.${reason}`, values)), { reason });
}
