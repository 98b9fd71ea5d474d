import type { References } from "../effects";
import { isLarge } from "../effects/pieces";
import { hold, isSceneUuid, toDocument } from "../host/placeables";
import { isReadyToPlay, loadToPlay } from "../runtime/lazy";
import { atOnce, inSlices, nextTask, slicesDone, type Work } from "../runtime/slices";
import type { Entry } from "./entry";

/** Resolves once effects wait for nothing but their files. Never rejects. */
export async function setUpDone(): Promise<void> {
  if (!isReadyToPlay()) await loadToPlay().catch(() => undefined);
  // A small effect loads in microtasks, and only then knows whether it needs slices.
  await nextTask();
  await slicesDone();
}

/** The references with documents for their UUIDs. A template or a slain token may be deleted while its effect is being set up. */
export function heldReferences({ references, persist }: Entry): References {
  if (persist) return references;
  const release = nextTask().then(slicesDone);
  const keep = (given: unknown): unknown => {
    const document = toDocument(given);
    if (document) hold(document, release);
    return (isSceneUuid(given) && document) || given;
  };
  const kept = Object.entries(references).map(([name, given]) => [name, Array.isArray(given) ? given.map(keep) : keep(given)]);
  return Object.fromEntries(kept) as References;
}

/** This client's own plays that are still being checked, in the order of their calls. */
const unsent: Work[] = [];
let isSending = false;

/** Does one step of the first, unless a hook of that very play asks. */
function sendStep(): boolean {
  if (isSending || !unsent.length) return false;
  isSending = true;
  if (unsent[0].next().done) unsent.shift();
  isSending = false;
  return true;
}

function* sending(): Work {
  while (sendStep()) yield;
}

/** For what lists, changes or stops effects, so that it finds one that was played on the line before. */
export function sendAllNow(): void {
  atOnce(sending());
}

/** Runs the checks and the sending of a play: at once for a small effect, and otherwise in slices. */
export function inTurn<Result>({ effect }: Entry, work: Work<Promise<Result>>): Promise<Result> {
  if (!isLarge(effect.components) && (isSending || !unsent.length)) return atOnce(work);
  return new Promise((resolve, reject) => {
    function* settling(): Work {
      try {
        resolve(yield* work);
      } catch (error) {
        reject(error instanceof Error ? error : new Error(String(error)));
      }
    }
    if (unsent.push(settling()) === 1) void inSlices(sending());
  });
}
