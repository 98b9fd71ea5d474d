import type { References } from "../effects";
import { allUserIds, diceLanded, gmIds, readersOf } from "../host/chat";
import { activeGMId, currentUser } from "../host/users";
import { randomSeed } from "../math/random";
import { startTicking, stopTicking } from "../runtime/clock";
import type { EffectHandle, TableOptions } from "../table";
import { noteError } from "../table/diagnose";
import { playTogether } from "../table/together";
import { readAction, type Action, type ParsedAction } from "./action";
import { decide } from "./choose";
import { placesOf, stage, type Staging } from "./staging";

/** How long an endless effect shows for something that does not last. */
const BRIEF_MS = 2500;

/** Plays what fits an action. Null if nothing does. With `local` it is a preview, which nobody else sees and which never lasts. */
export async function perform(given: Action, local = false): Promise<EffectHandle | null> {
  const action = readAction(given, "act");
  const places = placesOf(action);
  const decision = decide(action);
  if (!decision.effect) return null;
  let staging: Staging;
  try {
    staging = stage(decision.effect, decision, places, action.area);
  } catch (error) {
    noteError({ name: decision.effect, userId: currentUser().id }, error);
    if ((error as { reason?: string }).reason === "noTarget") return null;
    throw error;
  }
  if (action.message) await diceLanded(action.message);
  const lasts = staging.isEndless && action.lasting === true && !local;
  const until = lasts ? action.until : undefined;
  // With no GM to save it, it can at least last until the page is reloaded.
  const persist = lasts && (!until || activeGMId() !== undefined);
  const handle = joined(await Promise.all(playAll(staging, action, { local, persist, until })));
  if (staging.isEndless && !lasts) stopSoon(handle);
  return handle;
}

/** Where outcomes are secret, players get a version that is the same for a hit and a miss. */
function playAll({ effect, plays }: Staging, action: ParsedAction, options: TableOptions): Promise<EffectHandle>[] {
  const readers = action.message ? readersOf(action.message) : null;
  const seed = randomSeed();
  const playFor = (users: string[] | null, told: object) =>
    users?.length === 0
      ? []
      : playTogether(
          effect,
          plays.map((one, index) => [
            { ...one, ...told },
            { ...options, users, seed: seed + index },
          ]),
        );
  if (!action.secretOutcome || options.persist || !plays.some(({ outcome }) => outcome)) return playFor(readers, {});
  const [everyone, gms] = [readers ?? allUserIds(), gmIds()];
  const [knowing, unknowing] = [true, false].map((isGM) => everyone.filter((id) => gms.includes(id) === isGM));
  const versions = [playFor(knowing, {}), playFor(unknowing, { outcome: "unknown" })];
  // The caller's own version comes first, and gives the id.
  return (currentUser().isGM ? versions : versions.reverse()).flat();
}

function joined(handles: EffectHandle[]): EffectHandle | null {
  if (!handles.length) return null;
  const all = (end: "stop" | "cancel") => async () => void (await Promise.all(handles.map((handle) => handle[end]())));
  const finished = Promise.all(handles.map(({ finished }) => finished)).then((each) => each.includes(true));
  const update = async (references: References) => void (await Promise.all(handles.map((one) => one.update(references))));
  return { id: handles[0].id, finished, update, stop: all("stop"), cancel: all("cancel") };
}

function stopSoon(handle: EffectHandle | null): void {
  let left = BRIEF_MS;
  const timer = {
    tick(deltaMS: number) {
      if ((left -= deltaMS) > 0) return;
      stopTicking(timer);
      handle?.stop().catch((error) => noteError({ id: handle.id }, error));
    },
  };
  startTicking(timer);
}
