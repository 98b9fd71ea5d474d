import { isEndless, preloadEffect, VFXEffect, type References } from "../effects";
import { copyData } from "../effects/copy";
import { decideLevel } from "../effects/decide-level";
import { aboutReferences } from "../effects/references/blame";
import { EVERY_LEVEL } from "../host/levels";
import { readySceneId } from "../host/scenes";
import { emit, serverTime } from "../host/socket";
import { text } from "../host/text";
import { activeGMId, currentUser } from "../host/users";
import { isPlainObject } from "../math/objects";
import { randomSeed } from "../math/random";
import type { Work } from "../runtime/slices";
import { badOption, report } from "../schema/parse";
import { noteError, type Subject } from "./diagnose";
import { isFor, toEntry, type Entry } from "./entry";
import { save, showStored } from "./lasting";
import { checkSize, EFFECTS_AT_ONCE, RateLimit, weightOf } from "./limits";
import { newId, VERSION, type Message, type Packed } from "./messages";
import { readOptions, type TableOptions } from "./options";
import { refusal, type Refusal } from "./refusal";
import { withRegionIds } from "./regions";
import { replyFrom } from "./requests";
import { heldReferences, inTurn, setUpDone } from "./set-up";
import { preparing, Showing, showings } from "./showing";
import { dataOf, madeLasting, packEffect, type EffectSource } from "./source";
import { stopOn } from "./stop";
import { withFormsNoted } from "./token-forms";
import { pack } from "./travel";
import { checkRole, rightsOf } from "./trust";
import { updateOn } from "./update";
import { wildcardsIn, withoutWildcards } from "./wildcards";

export interface EffectHandle {
  id: string;
  /** Settles when the effect ends on this client: true after completion or a stop, otherwise false. Never rejects. */
  finished: Promise<boolean>;
  /** Gives it new references, for everyone. */
  update(references: References): Promise<void>;
  /** Lets it wind down, for everyone. */
  stop(): Promise<void>;
  /** Removes it at once, for everyone. */
  cancel(): Promise<void>;
}

const rate = new RateLimit(EFFECTS_AT_ONCE);

/** Plays an effect for everyone on the viewed scene. Resolves once it is sent or saved, and set up here; rejects with the reason. */
export function play(effect: EffectSource, references?: References | null, options: TableOptions = {}): Promise<EffectHandle> {
  return playVia(emit, effect, references, options);
}

type Deliver = (message: Message<"play">, recipients?: string[]) => void;

export async function playVia(
  deliver: Deliver,
  effect: EffectSource,
  references: References | null | undefined,
  options: TableOptions,
): Promise<EffectHandle> {
  const subject: Subject = { name: typeof effect === "string" ? effect : "", userId: currentUser()?.id };
  try {
    const handle = await start(effect, references ?? {}, options, subject, deliver);
    await setUpDone();
    return handle;
  } catch (cause) {
    const error = typeof effect === "string" ? aboutReferences(cause, effect) : cause;
    noteError(subject, error);
    throw error;
  }
}

/** Fetches an effect's files on this client, so that its first play need not wait for them. */
export async function preload(effect: EffectSource, references: References = {}): Promise<void> {
  await preloadEffect(new VFXEffect(dataOf(effect), { skipUnknown: true }).toObject(), references);
  await setUpDone();
}

/** What the caller gave is read at once, since their next line may change it. */
async function start(
  source: EffectSource,
  references: References,
  options: TableOptions,
  subject: Subject,
  deliver: Deliver,
): Promise<EffectHandle> {
  const { users = null, local, persist, until, name: givenName, stack, seed, reveal, level: givenLevel } = readOptions(options);
  let data = dataOf(source);
  const name = (subject.name = givenName ?? String(typeof source === "string" ? source : (data.name ?? "")).slice(0, 200));
  if (!isPlainObject(references))
    report("play", { problems: [badOption(["references"], text("Table.Takes.References"), references)], unknownKeys: [] });
  const [user, sceneId] = [currentUser(), readySceneId()];
  if (!sceneId) throw refusal("noScene");
  if (reveal && !user.isGM) throw refusal("reveal");
  references = withRegionIds(name || "play", data, references);
  const home = givenLevel ?? decideLevel(data, references);
  const level = home === EVERY_LEVEL ? undefined : home;
  const settings = { id: newId(), sceneId, name, users, seed: seed ?? randomSeed(), reveal, level, until };
  const wildcards = local ? [] : wildcardsIn(data, references);
  if (wildcards.length) [data, references] = await withoutWildcards([data, references], wildcards, settings.seed);
  if (local) {
    const entry = {
      ...settings,
      ...rightsOf(user),
      pings: true,
      persist,
      local,
      effect: copyData(data),
      references: { ...references },
    };
    return inTurn(
      entry,
      launching(entry, heldReferences(entry), (prepared) => Promise.resolve(show(entry, prepared))),
    );
  }

  const others = users?.filter((id) => id !== user.id);
  if (persist || others?.length !== 0) checkRole(user);
  if (persist) data = madeLasting(data, references);
  const packed: Packed = {
    ...settings,
    effect: packEffect(source, data),
    references: pack(withFormsNoted(references, data), ["references"]),
  };
  const gm = activeGMId();
  const message: Message<"play" | "save"> = persist
    ? { type: "save", version: VERSION, ...packed, gm: gm ?? "", named: givenName != null, stack }
    : { type: "play", version: VERSION, ...packed, sentAt: serverTime() };
  checkSize(message);
  rate.take(user.id, weightOf(message, user));
  // The caller plays what the others receive, so that what fails for them fails here first.
  const entry = toEntry(packed, rightsOf(user), persist);
  const send = async (prepared: VFXEffect) => {
    if (message.type === "play") {
      deliver(message, others);
      return show(entry, prepared);
    }
    await (user.isGM ? save(message, user) : askToSave(message));
    showStored(false);
    return handleOf(entry, showings.get(entry.id));
  };
  return inTurn(entry, launching(entry, heldReferences(entry), send));
}

function* launching<Result>(entry: Entry, references: References, launch: (prepared: VFXEffect) => Result): Work<Result> {
  const prepared = yield* preparing(entry, false, references);
  if (readySceneId() !== entry.sceneId) throw refusal("noScene");
  return launch(prepared);
}

/** An endless effect for others stays in its sender's list, where it can be stopped. */
function show(entry: Entry, prepared: VFXEffect): EffectHandle {
  const showing =
    isFor(entry, entry.userId) || isEndless(entry.effect, entry.references)
      ? new Showing({ ...entry, startedAt: serverTime() })
      : undefined;
  showing?.begin(false, prepared);
  return handleOf(entry, showing);
}

async function askToSave(message: Message<"save">): Promise<void> {
  const { id, sceneId, gm } = message;
  if (!gm) throw refusal("noGM");
  emit(message, [gm]);
  try {
    await replyFrom(gm, id);
  } catch (error) {
    // A GM who is only slow would still save what the caller was told has failed.
    if ((error as Refusal).reason === "noReply") stopOn(sceneId, { key: id }, true).catch(() => undefined);
    throw error;
  }
}

function handleOf({ id, sceneId, local }: Entry, showing?: Showing): EffectHandle {
  const end = async (abrupt: boolean) => (local ? showing?.stop(abrupt) : stopOn(sceneId, { key: id }, abrupt));
  const update = (references: References) => updateOn(sceneId, { key: id }, references);
  return { id, finished: showing?.finished ?? Promise.resolve(false), update, stop: () => end(false), cancel: () => end(true) };
}
