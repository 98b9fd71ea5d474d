import * as v from "valibot";
import { messageInRollMode, type ChatMessage } from "../host/chat";
import { gameSystem } from "../host/game";
import { messageOf } from "../host/log";
import { onHook } from "../host/module";
import type { Placeable } from "../host/placeables";
import { sceneTokens, selectedTokens } from "../host/selection";
import { currentUser } from "../host/users";
import { isObject } from "../math/objects";
import { noteError } from "../table/diagnose";
import { refusal } from "../table/refusal";
import { perform } from "./act";
import type { Action } from "./action";
import { automaticSetting, isAutomatic, type Kind } from "./settings";

/** One thing that an item does. */
export interface Use {
  label: string;
  action: Action;
}

export interface Adapter {
  usesOf(item: object): Use[];
}

/** A value by its dotted path, in data of which nothing is certain. */
export function at(data: unknown, path: string): unknown {
  return path.split(".").reduce((value, key) => (Object(value) as Record<string, unknown>)[key], data);
}

export function textAt(data: unknown, path: string): string | undefined {
  const value = at(data, path);
  return typeof value === "string" && value ? value : undefined;
}

/** The entries of a list, a set, a collection or a record: source data and live data differ in that. */
export function listAt(data: unknown, path: string): unknown[] {
  const value = at(data, path);
  if (value instanceof Map || value instanceof Set || Array.isArray(value)) return [...(value.values() as Iterable<unknown>)];
  return isObject(value) ? Object.values(value) : [];
}

export function wordsAt(data: unknown, path: string): string[] {
  return listAt(data, path).filter((word): word is string => typeof word === "string" && word !== "");
}

/** Throws unless the system's data is as an adapter needs it. */
export function expectShape(schema: v.GenericSchema, data: unknown, what: string): void {
  const [issue] = v.safeParse(schema, data, { abortEarly: true }).issues ?? [];
  if (issue) throw new Error(`${[what, v.getDotPath(issue)].filter(Boolean).join(".")}: ${issue.message}`);
}

/** The listener throws nothing into the system, and returns nothing that could cancel a roll. */
export function guarded<Args extends unknown[]>(event: string, listener: (...args: Args) => void): (...args: Args) => void {
  return (...args) => {
    try {
      listener(...args);
    } catch (error) {
      const { id } = gameSystem();
      noteError({ name: id, userId: currentUser()?.id }, refusal("systemData", { system: id, event, message: messageOf(error) }));
    }
  };
}

/** Listens while automatic effects are on. */
export function listen(hook: string, listener: (...args: never[]) => void): void {
  onHook(
    hook,
    guarded(hook, (...args: never[]) => void (automaticSetting()?.value && listener(...args))),
  );
}

/** For a document's creation, which every client hears of: only the one that made it acts. */
export function listenForOwn(type: string, listener: (document: object) => void): void {
  listen(`create${type}`, (document: object, _options: unknown, userId: string) => {
    if (userId === currentUser().id) listener(document);
  });
}

/** V13 places templates, and V14 Regions. */
export function listenForAreas(listener: (area: object) => void): void {
  for (const type of ["MeasuredTemplate", "Region"]) listenForOwn(type, listener);
}

export function tokensOf(actor: unknown): Placeable[] {
  const uuid = textAt(actor, "uuid");
  return uuid ? sceneTokens().filter((token) => at(token, "actor.uuid") === uuid) : [];
}

/** Of an actor's tokens on the viewed scene: the one that speaks, else the selected one, else any. */
export function actingToken(actor: unknown, message?: ChatMessage): Placeable | undefined {
  const tokens = tokensOf(actor);
  const speaking = tokens.find(({ document }) => document.id === message?.speaker?.token);
  return speaking ?? tokens.find((token) => selectedTokens().includes(token)) ?? tokens[0];
}

const HEALING = ["healing", "temphp"];

export function heals({ damage }: Action): boolean {
  const types = [...((damage as string[] | undefined) ?? [])];
  return HEALING.includes(types[0]);
}

/** For what is neither an attack nor an area. */
export function kindOf(action: Action): Kind {
  return heals(action) ? "Healing" : action.lasting ? "Auras" : "Spells";
}

/** Plays an event, if the GM wants its kind. Without a message, the user's roll mode says who may see it. */
export function send(kind: Kind, action: Action): void {
  if (!isAutomatic(kind)) return;
  const subject = { name: textAt(action.item, "name") ?? "", userId: currentUser().id };
  if (!action.origin) return noteError(subject, refusal("noToken"));
  perform({ ...action, message: action.message ?? messageInRollMode() }).catch((error) => noteError(subject, error));
}

/** An area spell whose template was never placed: a cone or a line points at a target, and the rest strikes each of them. */
export function withoutTemplate(action: Action): Action {
  const isAimed = action.shape === "cone" || action.shape === "line";
  return { ...action, lasting: false, shape: isAimed ? action.shape : undefined, delivery: "target" };
}

export function deliveryOfSpell(name: string): string {
  return /(^|-)(ray|beam)s?(-|$)/.test(name) ? "ray" : "ranged";
}
