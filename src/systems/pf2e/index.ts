import * as v from "valibot";
import { findRecentMessage, type ChatMessage } from "../../host/chat";
import { findDocument } from "../../host/documents";
import { gameSystem, settingOf } from "../../host/game";
import { toDocument } from "../../host/placeables";
import { targetedTokens } from "../../host/selection";
import {
  actingToken,
  at,
  expectShape,
  kindOf,
  listAt,
  listenForAreas,
  listenForOwn,
  send,
  textAt,
  withoutTemplate,
  wordsAt,
  type Adapter,
} from "../adapter";
import { markConditions } from "../conditions";
import { addSystemRules } from "../rules";
import { areaLasts, describeItem, shapeOfType, SPELL_RULES, wordsOf } from "./describe";

const OUTCOMES: Record<string, string | undefined> = {
  criticalsuccess: "critical",
  success: "hit",
  failure: "miss",
  criticalfailure: "miss",
};

/** What persistent damage of each type looks like. */
const PERSISTENT: Record<string, string | undefined> = {
  fire: "burning",
  cold: "frozen",
  electricity: "shocked",
  acid: "corroded",
  poison: "poisoned",
  bleed: "bleeding",
};

const itemSchema = v.object({ type: v.string(), system: v.object({}) });

/** The area spells that this client has cast, and whose template it has not placed. */
const unplaced = new Set<unknown>();

/** From release 8.5 on, a spell that is only shown in the chat can be told from one that is cast. */
function isOnlyShown(message: ChatMessage): boolean {
  const options = at(message, "flags.pf2e.origin.rollOptions");
  const isMarked = gameSystem().version.localeCompare("8.5", "en", { numeric: true }) >= 0;
  return isMarked && Array.isArray(options) && !options.includes("origin:action:slug:cast-a-spell");
}

function stepOf(message: ChatMessage, context: unknown): "attack" | "damage" | "cast" | undefined {
  const type = textAt(context, "type");
  // A reroll is the same attack again.
  if (type === "attack-roll" || type === "spell-attack-roll") return at(context, "isReroll") ? undefined : "attack";
  if (type === "damage-roll") return "damage";
  const isCast = type === "spell-cast" || (!type && at(message, "flags.pf2e.casting") && !message.rolls?.length);
  return isCast && !isOnlyShown(message) ? "cast" : undefined;
}

function onMessage(message: ChatMessage): void {
  const context = at(message, "flags.pf2e.context") ?? at(message, "system.context");
  const step = stepOf(message, context);
  const item = step && at(message, "item");
  // Damage from a journal's text belongs to no item.
  if (!step || (item == null && step === "damage")) return;
  expectShape(itemSchema, item, "message.item");
  const { action: words, moment } = describeItem(item, at(context, "altUsage"));
  const origin = actingToken(at(item, "actor") ?? at(message, "actor"), message);
  const action = { ...words, origin, message, targets: targetedTokens() };
  const uuid = at(item, "uuid");
  if (step === "attack") {
    const token = toDocument(at(context, "target.token"));
    const outcome = OUTCOMES[textAt(context, "outcome")?.toLowerCase() ?? ""] ?? "unknown";
    const targets = token ? [{ token, outcome }] : action.targets.map((one) => ({ token: one, outcome: "unknown" }));
    // An attack that is neither a strike nor an attack spell, such as a kineticist's blast, has its traits in the roll.
    const delivery = wordsAt(context, "options").includes("melee") ? "melee" : "ranged";
    const blast = moment !== "attack" && { ...wordsOf(item, wordsAt(context, "traits")), delivery };
    const secretOutcome = settingOf("pf2e", "metagame_showResults") !== true;
    send("Attacks", { ...action, ...blast, shape: undefined, lasting: false, targets, secretOutcome });
  } else if (moment === step) send(kindOf(action), action);
  else if (moment === "template" && step === "cast") unplaced.add(uuid);
  else if (moment === "template" && unplaced.delete(uuid)) send("Areas", withoutTemplate(action));
}

function onArea(area: object): void {
  const source = at(area, "flags.pf2e.origin");
  if (!source) return;
  const card = findRecentMessage(({ id }) => id === at(area, "flags.pf2e.messageId"));
  // The card knows the spell's variant, and a spell from a scroll.
  const item = at(card, "item") ?? findDocument(at(source, "uuid"));
  const traits = [...wordsAt(source, "traits"), ...wordsAt(item, "system.traits.value")];
  const type = textAt(area, "flags.pf2e.areaShape") ?? textAt(item, "system.area.type") ?? "burst";
  const words = { ...wordsOf(item, traits), shape: shapeOfType(type) };
  if (!words.school && !(words.damage as string[]).length && !words.condition) return;
  const uuid = at(item, "uuid");
  const message = card ?? (uuid ? findRecentMessage((one) => at(one, "flags.pf2e.origin.uuid") === uuid) : undefined);
  const origin = actingToken(at(item, "actor") ?? findDocument(at(source, "actor")), message);
  unplaced.delete(uuid);
  send("Areas", { ...words, origin: origin ?? area, area, until: area, message, lasting: areaLasts(item, words) });
}

/** The system has no concentration. A spell's effect on an actor is the document that lasts. */
function onItem(effect: object): void {
  if (at(effect, "type") !== "effect" || at(effect, "system.unidentified") || at(effect, "flags.pf2e.aura")) return;
  const spell = findDocument(at(effect, "system.context.origin.item"));
  if (at(spell, "type") !== "spell" || !["rounds", "minutes"].includes(textAt(effect, "system.duration.unit") ?? "")) return;
  const words = wordsOf(spell);
  if (words.school === "illusion") return;
  const message = findRecentMessage((one) => at(one, "flags.pf2e.origin.uuid") === spell?.uuid);
  send("Auras", { ...words, origin: actingToken(at(effect, "actor")), delivery: "self", message, until: effect });
}

function conditionsOf(actor: unknown): string[] {
  return listAt(actor, "items")
    .filter((item) => at(item, "type") === "condition" && at(item, "active") !== false)
    .flatMap((item) => PERSISTENT[textAt(item, "system.persistent.damageType") ?? ""] ?? textAt(item, "slug") ?? []);
}

export function start(): Adapter {
  addSystemRules(SPELL_RULES);
  listenForOwn("ChatMessage", onMessage);
  listenForOwn("Item", onItem);
  listenForAreas(onArea);
  markConditions(conditionsOf);
  return { usesOf: (item) => [{ label: "", action: describeItem(item).action }] };
}
