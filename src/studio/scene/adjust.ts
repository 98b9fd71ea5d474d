import type { References } from "../../effects";
import { messageOf } from "../../host/log";
import { isPlainObject, type PlainObject } from "../../math/objects";
import { update } from "../../table";
import { usedReferences, type Entry } from "../../table/entry";
import { showings } from "../../table/showing";
import { redraw } from "../act";
import { h, type Child } from "../dom";
import { fieldView } from "../form/fields";
import { settingFamily } from "../form/references";
import { settingRows } from "../form/settings";
import { undoable } from "./history";

/** A slider that rests for this long is sent to everyone. Until then only its user sees the change. */
const SEND_AFTER_MS = 250;
/** Each trial may draw the effect anew. */
const TRY_EVERY_MS = 120;

/** By effect: the settings that are not saved yet, and what was wrong with the last ones. */
const unsent = new Map<string, References>();
const errors = new Map<string, string>();
const trials = new Map<string, References>();
const memory = new Map<string, unknown>();
let sending: ReturnType<typeof setTimeout> | undefined;
let trying: ReturnType<typeof setTimeout> | undefined;

function showTrials(): void {
  trying = trials.size ? setTimeout(showTrials, TRY_EVERY_MS) : undefined;
  for (const [id, references] of trials) void showings.get(id)?.tryOut(references);
  trials.clear();
}

/** Shows other references to this user alone. */
export function tryOut(id: string, references: References): void {
  trials.set(id, references);
  if (!trying) showTrials();
}

export function endTrial(id: string): void {
  trials.delete(id);
  void showings.get(id)?.tryOut();
}

async function send(id: string, changes: References): Promise<void> {
  try {
    await undoable([id], () => update(id, changes), `${id} ${Object.keys(changes).join()}`);
    errors.delete(id);
  } catch (error) {
    errors.set(id, messageOf(error).replace(/^update: /, ""));
  }
  if (unsent.get(id) !== changes) return;
  unsent.delete(id);
  endTrial(id);
  redraw();
}

/** Sends at once what still waits, so that the next change, or an undo, comes after it. */
export function sendNow(): void {
  if (sending === undefined) return;
  clearTimeout(sending);
  sending = undefined;
  for (const [id, changes] of unsent) void send(id, changes);
}

export function adjust(id: string, changes: References): void {
  const all = { ...unsent.get(id), ...changes };
  unsent.set(id, all);
  tryOut(id, all);
  clearTimeout(sending);
  sending = setTimeout(sendNow, SEND_AFTER_MS);
}

/** With what is about to be saved. */
export function referencesOf({ id, references }: Entry): References {
  return { ...references, ...unsent.get(id) };
}

/** A script may give a wind as a number or a pair. */
function toVector(given: unknown): PlainObject {
  const [x = 0, y = 0] = isPlainObject(given) ? [given.x, given.y] : [given].flat();
  return { x: Number(x), y: Number(y) };
}

/** The sliders of a playing effect. `scope` keeps their ids apart from those in another window. */
export function sliders(entry: Entry, scope: string): Child {
  const { id, effect } = entry;
  const references = referencesOf(entry);
  const defaults = effect.defaults ?? {};
  // The order stays that of the defaults, or a slider would change places under the pointer.
  const others = usedReferences(entry).filter((name) => !Object.hasOwn(defaults, name));
  const all = { ...defaults, ...Object.fromEntries(others.map((name) => [name, entry.references[name]])) };
  const isSetting = ([name, own]: [string, unknown]) =>
    (name === "wind" && own != null) || typeof own === "boolean" || settingFamily(name, own);
  const settings = Object.fromEntries(Object.entries(all).filter(isSetting));
  const changes = { ...references, ...(references.wind != null && { wind: toVector(references.wind) }) };
  const form = { id: `vfx-${scope}-${id}`, problems: [], settings, places: [], memory, view: fieldView };
  const set = (name: string, value: unknown) => adjust(id, { [name]: value ?? null });
  return [errors.has(id) && h("p.error", { role: "alert" }, errors.get(id)), settingRows(form, set, changes)];
}
