import { levelOption } from "../../effects/playback";
import { findDocument } from "../../host/documents";
import { EVERY_LEVEL, sceneLevels } from "../../host/levels";
import { currentUser } from "../../host/users";
import { isObject } from "../../math/objects";
import { string } from "../../schema/kinds";
import { play, type TableOptions } from "../../table";
import { isFor } from "../../table/entry";
import { showings } from "../../table/showing";
import { flag, take, takeFlag, takeOptions, word } from "../arguments";
import { warnUnsupported } from "../unsupported";
import { lengthOf, remainingOf, type Compiled } from "../compiled";
import type { Turn } from "../show";
import { TAGS, type Tags } from "../tags";
import { wait, waitFor } from "../waiting";
import { Section } from "./section";

type Level = string | { id: string | null };
type UserSource = string | { id: string | null };

/** A section that is effect data: the calls that say who sees it, what it is called, and how long it stays. */
export abstract class PlayedSection extends Section {
  readonly _options: TableOptions = {};
  readonly _tags: Tags = {};
  protected _endsWithLastPass = false;
  #persists = false;
  #isTemporary = false;

  /** Whether it plays until it is ended. */
  protected get _isEndless(): boolean {
    return this.#persists && !this._endsWithLastPass;
  }

  /** Names it, for `EffectManager` and for later sections that take the name as a location. */
  name(name: string): this {
    this._options.name = take("name", string({ max: 200 }), name);
    return this;
  }

  /** Notes the item or other document that caused it, for `EffectManager`. */
  origin(origin: string | { uuid: string }): this {
    this._tags.origin = take("origin", word, isObject(origin) ? origin.uuid : origin);
    return this;
  }

  /** Marks it as a detail of another effect. */
  private(isPrivate = true): this {
    this._tags.private = takeFlag("private", isPrivate);
    return this;
  }

  locally(isLocal = true): this {
    this._options.local = takeFlag("locally", isLocal);
    return this;
  }

  /** Shows it only to these users, by id or by name. An empty list means everyone. */
  forUsers(users: UserSource | UserSource[]): this {
    const listed = [users].flat();
    this._options.users = listed.length ? listed : undefined;
    return this;
  }

  /** V14: the level that it belongs to, as itself, its id or its name. An effect has one level or all of them. */
  onLevels(levels?: Level | Level[] | null): this {
    const listed = sceneLevels().length ? [levels ?? []].flat() : [];
    const ids = new Set(listed.map((level) => take("onLevels", levelOption, level)));
    const isEvery = ids.size > 1 && sceneLevels().every(({ id }) => ids.has(id));
    if (ids.size > 1 && !isEvery) warnUnsupported("onLevels() with several levels");
    this._options.level = isEvery ? EVERY_LEVEL : ids.size === 1 ? [...ids][0] : undefined;
    return this;
  }

  /** Keeps it on the scene until it is ended. */
  persist(lasts = true, options?: { persistTokenPrototype?: boolean }): this {
    this.#persists = takeFlag("persist", lasts);
    if (takeOptions("persist", { persistTokenPrototype: flag }, options).persistTokenPrototype)
      warnUnsupported("persistTokenPrototype");
    return this;
  }

  /** With `persist`: it plays until it is ended, but is not saved. */
  temporary(isTemporary = true): this {
    this.#isTemporary = takeFlag("temporary", isTemporary);
    return this;
  }

  /** Ends it when one of these documents is deleted. */
  tieToDocuments(documents: object | string | (object | string)[]): this {
    this._options.until = [this._options.until ?? [], documents].flat();
    return this;
  }

  /** Undefined where there is nothing to show. */
  abstract _compile(turn: Turn): Compiled | undefined;

  override async _execute(...[show, index, isLast]: Parameters<Section["_execute"]>): Promise<void> {
    // What lasts has no end for `await chain.play()` to wait for.
    await super._execute(show, index, isLast && !this._isEndless && !this._options.persist);
  }

  async _perform(turn: Turn, waitMS?: number): Promise<void> {
    const compiled = turn.show.isHalted || this.#hasLostItsTie() ? undefined : this._compile(turn);
    if (!compiled) return;
    const options = this.#playOptions(turn);
    const references = { ...compiled.references, [TAGS]: { ...this._tags, ...compiled.tags } };
    const handle = await play(compiled.effect, references, options);
    if (waitMS === undefined) return;
    const showing = showings.get(handle.id);
    if (!showing || !isFor(showing.entry, currentUser().id)) {
      if (showing) await showing.finished;
      return wait((showing ? 0 : await lengthOf(compiled, turn.seed)) + waitMS);
    }
    if (waitMS >= 0) return showing.finished.then(() => wait(waitMS));
    const lasts = this._isEndless || options.persist;
    const isNearItsEnd = () => !lasts && showing.effect !== undefined && remainingOf(showing.effect) <= -waitMS;
    await waitFor(() => showing.isStopped || isNearItsEnd());
    if (showing.isStopped && showing.effect) await wait((compiled.outroMS ?? 0) + waitMS);
  }

  /** A document may be deleted while the chain waits, and then the effect would end as it began. */
  #hasLostItsTie(): boolean {
    return [this._options.until ?? []].flat().some((tie) => isObject(tie) && "documentName" in tie && !findDocument(tie));
  }

  #playOptions({ show, seed }: Turn): TableOptions {
    const persist = this._options.persist ?? (this._isEndless && !this.#isTemporary);
    const local = show.isLocal || this._options.local;
    // Layers of one aura usually share their name and their token.
    const options = { seed, stack: true, ...this._options, persist, local };
    return local && persist ? { ...options, local: false, users: [currentUser().id] } : options;
  }
}
