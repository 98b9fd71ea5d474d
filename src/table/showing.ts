import { countPieces, isEndless, VFXEffect, type References } from "../effects";
import { isLarge } from "../effects/pieces";
import { runs } from "../effects/run";
import { EVERY_LEVEL, findLevel } from "../host/levels";
import { messageOf, warnOnce } from "../host/log";
import { announce, askHooks } from "../host/module";
import { readySceneId } from "../host/scenes";
import { serverTime } from "../host/socket";
import { currentUser, userById } from "../host/users";
import { startTicking, stopTicking } from "../runtime/clock";
import { Lazy } from "../runtime/lazy";
import { atOnce, inSlices, type Work } from "../runtime/slices";
import { noteError, noteSilence } from "./diagnose";
import { infoOf, isFor, type Entry } from "./entry";
import { MAX_RUNNING_PIECES } from "./limits";
import { isAllowedFile } from "./origins";
import { refusal } from "./refusal";
import { heldReferences } from "./set-up";
import { hasStalled, rememberStall, watchStart } from "./stalled";
import { inTheirForms } from "./token-forms";
import { checkFiles } from "./trust";

/** A shorter delay is the network's, and catching up on it would only cut the opening of every effect. */
const USUAL_DELAY_MS = 2000;
/** Also bounds the work of catching up. */
const LONGEST_DELAY_MS = 30_000;

/** Keeps the times within an old effect precise. Ten days is a whole number of most loops. */
const AGE_WRAP_MS = 864_000_000;

/** It is there by the time that anything plays. */
const blending = Lazy.toPlay(() => import("../effects/blend"));

/** The effects of the viewed scene by id, from when they arrive until the last of them has faded. */
export const showings = new Map<string, Showing>();

/** An effect whose level was deleted shows on all, where it can be seen and removed. */
export function levelOfEntry({ level }: Entry): string {
  return findLevel(level) ?? EVERY_LEVEL;
}

/** The server's clock may start anew with the server. A lasting effect then gets an age that is at least the same for everyone. */
function ageOf({ startedAt, persist }: Entry): number {
  const now = serverTime() ?? 0;
  const age = now - (startedAt ?? (persist ? 0 : now));
  return persist && age < -USUAL_DELAY_MS ? (age % AGE_WRAP_MS) + AGE_WRAP_MS : Math.max(0, age);
}

function piecesOf(effect: VFXEffect): number {
  return Object.values(effect.components).reduce((sum, { context }) => sum + countPieces(context.resolved), 0);
}

/** Even what is left out of every frame takes memory and time to set up, so a player may have only so much of it. */
function checkRoom({ id, userId, trusted, local }: Entry, pieces: number): void {
  if (trusted || local) return;
  let total = pieces;
  for (const other of showings.values()) if (other.entry.userId === userId && other.entry.id !== id) total += other.pieces;
  if (total > MAX_RUNNING_PIECES) throw refusal("tooMany", { user: userById(userId)?.name ?? "" });
}

/** Throws for bad references, and for what the effect's author may not do. */
export function resolve(entry: Entry, skipUnknown: boolean): VFXEffect {
  return atOnce(resolving(entry, skipUnknown));
}

function* resolving(entry: Entry, skipUnknown: boolean, references = entry.references): Work<VFXEffect> {
  checkRoom(entry, 1);
  const where = { seed: entry.seed, level: levelOfEntry(entry) };
  const effect = yield* VFXEffect.resolving(entry.effect, { skipUnknown }, inTheirForms(references), where);
  checkRoom(entry, piecesOf(effect));
  if (!entry.trusted && !entry.local) checkFiles(Object.values(effect.components).flatMap(({ assetPaths }) => [...assetPaths]));
  return effect;
}

/** Makes an effect ready to play, or throws the reason why it may not. Nothing is fetched yet. */
export function prepare(entry: Entry, skipUnknown: boolean): VFXEffect {
  return atOnce(preparing(entry, skipUnknown));
}

export function* preparing(entry: Entry, skipUnknown: boolean, references?: References): Work<VFXEffect> {
  if (hasStalled(entry)) throw refusal("stalled");
  const effect = yield* resolving(entry, skipUnknown, references);
  if (!askHooks("preEffect", infoOf(entry), effect)) throw refusal("vetoed");
  return effect;
}

/** One effect on this client. A lasting one stays here for as long as it is stored, whether or not it can be drawn. */
export class Showing {
  /** True after completion or a stop; false after a cancel, a scene change or a failure. Never rejects. */
  readonly finished: Promise<boolean>;
  isStopped = false;
  /** Whether a stop removes it at once. */
  isAbrupt = false;
  /** How many components, trails and sub-emitters it has going. */
  pieces = 0;
  /** Settles once the latest change shows. Never rejects. */
  changed = Promise.resolve();
  #settle!: (completed: boolean) => void;
  #effect?: VFXEffect;
  /** What a restart replaces. It stays on screen until the new effect has loaded. */
  #outgoing?: VFXEffect;
  /** What the effect was last given. */
  #drawn?: Entry;
  #trial?: References;
  #loaded = Promise.resolve();
  #isPreparing = false;

  constructor(public entry: Entry) {
    this.finished = new Promise((settle) => (this.#settle = settle));
    showings.get(entry.id)?.stop(true);
    showings.set(entry.id, this);
  }

  /** Undefined where it does not play on this client. */
  get effect(): VFXEffect | undefined {
    return this.#effect;
  }

  /** Whether it names an asset that no pack had when it began. */
  get lacksAsset(): boolean {
    return this.#effect?.skipped.some(({ reason }) => reason === "unknownAsset") ?? false;
  }

  /** Plays it, unless it already does or its scene is still loading. A `returning` one starts in full swing. */
  begin(returning: boolean, prepared?: VFXEffect): void {
    const { entry } = this;
    if (this.#isPreparing || !this.#mayBegin) return;
    if (prepared) return void this.#play((this.#effect = prepared), returning);
    if (!isLarge(entry.effect.components)) return atOnce(this.#beginning(returning, entry.references));
    const waiting = { ms: 0, tick: (deltaMS: number) => void (waiting.ms += deltaMS) };
    this.#isPreparing = true;
    startTicking(waiting);
    this.#loaded = inSlices(this.#beginning(returning, heldReferences(entry), waiting, entry)).then(() => stopTicking(waiting));
  }

  get #mayBegin(): boolean {
    const { entry } = this;
    return !this.#effect && !this.isStopped && readySceneId() === entry.sceneId && isFor(entry, currentUser().id);
  }

  /** Between its steps the effect may be stopped or changed, and the canvas may be drawn anew. */
  *#beginning(returning: boolean, references: References, waited = { ms: 0 }, entry = this.entry): Work {
    try {
      const work = preparing(entry, true, references);
      while (this.#mayBegin && entry === this.entry) {
        const step = work.next();
        if (step.done) return void this.#play((this.#effect = step.value), returning, waited.ms);
        yield;
      }
    } catch (error) {
      noteError(entry, error);
      if (!entry.persist) this.#close(false);
      return;
    } finally {
      this.#isPreparing = false;
    }
    this.begin(returning);
  }

  /** Plays an endless effect anew from its references as they are now, in full swing and in phase. No hook announces it. */
  restart(): void {
    const { entry } = this;
    if (!this.#effect || this.isStopped || !isEndless(entry.effect, entry.references)) return;
    try {
      const next = prepare(entry, true);
      if (this.#outgoing) void this.#effect.cancel();
      this.#outgoing ??= this.#effect;
      void this.#play((this.#effect = next), true);
    } catch (error) {
      noteError(entry, error);
    }
  }

  /** For the same effect with other references. */
  change(entry: Entry): Promise<void> {
    this.entry = entry;
    return this.tryOut(this.#trial);
  }

  /** Shows other references on this client alone, as while a slider is held, until it is called without any. */
  tryOut(references?: References): Promise<void> {
    this.#trial = references;
    return (this.changed = this.changed.then(() => this.#catchUp()).catch((error) => noteError(this.entry, error)));
  }

  stop(abrupt = this.isAbrupt): void {
    this.isStopped = true;
    this.#dropOutgoing();
    if (!this.#effect) this.#close(!abrupt);
    else void (abrupt ? this.#effect.cancel() : this.#effect.stop());
  }

  /** Of several changes that have waited, only the last is shown. */
  async #catchUp(): Promise<void> {
    await this.#loaded;
    const [effect, before, { entry }] = [this.#effect, this.#drawn, this];
    if (!effect || !before) return this.begin(true);
    if (this.isStopped || (before === entry && !this.#trial)) return;
    if (before.level !== entry.level && isEndless(entry.effect, entry.references)) return this.restart();
    const after = this.#trial ? { ...entry, references: { ...entry.references, ...this.#trial } } : entry;
    await blending.loaded?.blend(effect, before.references, after.references, () => prepare(after, true));
    if (this.#effect !== effect) return;
    this.#drawn = after;
    this.pieces = piecesOf(effect);
  }

  async #play(effect: VFXEffect, returning: boolean, waitedMS = 0): Promise<void> {
    const entry = (this.#drawn = this.entry);
    let markLoaded!: () => void;
    this.#loaded = new Promise((settle) => (markLoaded = settle));
    const run = runs.get(effect);
    if (run) run.isSpared = entry.persist;
    this.pieces = piecesOf(effect);
    const isRestart = this.#outgoing !== undefined;
    const sinceStart = ageOf(entry);
    const delay = entry.persist || isRestart ? 0 : sinceStart;
    let missed = delay > USUAL_DELAY_MS ? delay : 0;
    if (missed) noteError(entry, refusal("late", { seconds: Math.round(missed / 1000) }));
    else if (!returning) missed = waitedMS;
    // Loading is timed by the clock that the effect runs on, so that every client is at the same point in it.
    const loading = {
      tick(deltaMS: number) {
        missed += deltaMS;
        if (missed - delay < LONGEST_DELAY_MS || entry.persist) return;
        noteError(entry, refusal("late", { seconds: Math.round(missed / 1000) }));
        void effect.cancel();
      },
    };
    startTicking(loading);
    let completed = false;
    // A lasting effect that reaches this client late, as after a lost connection, is joined like an old one.
    const isOld = returning || (entry.persist && sinceStart > LONGEST_DELAY_MS);
    const settled = missed > LONGEST_DELAY_MS || (isOld && isEndless(entry.effect, entry.references));
    const played = effect.play(entry.references, {
      seed: entry.seed,
      reveal: entry.trusted ? entry.reveal : false,
      pings: entry.pings,
      level: levelOfEntry(entry),
      settled,
      userId: entry.userId,
      allowFile: (src) => entry.trusted || entry.local || isAllowedFile(src),
      elapsed: () => {
        stopTicking(loading);
        markLoaded();
        watchStart(entry);
        this.#dropOutgoing();
        if (!settled) return Math.min(missed, LONGEST_DELAY_MS);
        return sinceStart && (missed + (delay ? 0 : sinceStart)) % AGE_WRAP_MS;
      },
      onSkip: (skip) => {
        noteSilence(entry, skip);
        if (skip.reason === "stalled") rememberStall(entry);
      },
    });
    if (!isRestart) announce("effectStart", infoOf(entry));
    try {
      completed = (await played) ?? false;
    } catch (error) {
      noteError(entry, error);
      warnOnce(messageOf(error));
    }
    stopTicking(loading);
    markLoaded();
    if (this.#effect !== effect) return;
    this.#dropOutgoing();
    this.#effect = undefined;
    this.pieces = 0;
    if (this.isStopped || !entry.persist) this.#close(completed);
    announce("effectEnd", infoOf(entry), completed);
  }

  #dropOutgoing(): void {
    void this.#outgoing?.cancel();
    this.#outgoing = undefined;
  }

  #close(completed: boolean): void {
    this.isStopped = true;
    if (showings.get(this.entry.id) === this) showings.delete(this.entry.id);
    this.#settle(completed);
  }
}
