import * as v from "valibot";
import { gridDistance, gridSize } from "../../host/canvas";
import { findRecentMessage, type ChatMessage } from "../../host/chat";
import { findDocument } from "../../host/documents";
import { activeModuleTitle, settingOf } from "../../host/game";
import { spacesAcross, type Placeable } from "../../host/placeables";
import { targetedTokens } from "../../host/selection";
import { shapesOf } from "../../host/templates";
import { isObject } from "../../math/objects";
import {
  actingToken,
  at,
  expectShape,
  kindOf,
  listAt,
  listen,
  listenForAreas,
  send,
  textAt,
  withoutTemplate,
  wordsAt,
  type Adapter,
} from "../adapter";
import { markConditions } from "../conditions";
import { addSystemRules } from "../rules";
import { describeActivity, needsConcentration } from "./describe";
import { SPELL_RULES } from "./spells";

const MAX_REMEMBERED = 50;

const activitySchema = v.object({ type: v.string(), item: v.object({ type: v.string(), system: v.object({}) }) });
const rollsSchema = v.pipe(v.array(v.object({ total: v.number() })), v.minLength(1));

/** What this client has used lately, by UUID. A scroll is gone by the time that its template is placed. */
const used = new Map<string, { activity: object; hasPlayed: boolean }>();

const messageIn = (value: unknown) => (isObject(value) ? (value as ChatMessage) : undefined);

function remember(activity: object): void {
  const uuid = textAt(activity, "uuid") ?? "";
  used.delete(uuid);
  used.set(uuid, { activity, hasPlayed: false });
  if (used.size > MAX_REMEMBERED) used.delete([...used.keys()][0]);
}

/** True for the first to ask after a use. */
function claim(activity: unknown): boolean {
  const use = used.get(textAt(activity, "uuid") ?? "");
  return use?.hasPlayed === false && (use.hasPlayed = true);
}

function describe(activity: unknown, message?: ChatMessage, attackMode?: string) {
  expectShape(activitySchema, activity, "activity");
  const { action, moment } = describeActivity(activity, attackMode);
  const origin = actingToken(at(activity, "actor"), message);
  return { moment, action: { ...action, origin, targets: targetedTokens(), message } };
}

function concentrationOn(activity: unknown): object | undefined {
  if (!needsConcentration(activity)) return undefined;
  const [id, uuid] = [at(activity, "item.id"), at(activity, "item.uuid")];
  const isForItem = (effect: unknown) => at(effect, "flags.dnd5e.item.id") === id || at(effect, "origin") === uuid;
  return listAt(activity, "actor.concentration.effects").findLast(isForItem) as object | undefined;
}

/** A circle that goes wherever the caster does. */
function around(origin: Placeable | undefined, spaces: number): object {
  return { shape: "circle", target: origin, radius: spaces };
}

function onUse(activity: object, _config: unknown, results: unknown): void {
  const { action, moment } = describe(activity, messageIn(at(results, "message")));
  const until = concentrationOn(activity);
  // Without the concentration's effect, nothing would end an aura.
  const cast = { ...action, lasting: action.lasting && until !== undefined, until };
  if (moment === "use") return send(kindOf(cast), cast);
  if (moment !== "template") return;
  if (action.shape === "emanation" && action.lasting && until) {
    const reach = Number(at(activity, "target.template.size")) / gridDistance() || 1;
    const area = around(action.origin, reach + spacesAcross(action.origin?.document) / 2);
    if (claim(activity)) send("Areas", { ...action, area, until });
    return;
  }
  // An area that does damage waits for its template or its dice, and any other is at least seen being cast.
  if (!listAt(activity, "damage.parts").length && at(activity, "type") !== "heal" && claim(activity))
    send("Spells", { ...action, shape: undefined, lasting: false, damage: [], delivery: "self" });
}

function outcomeOf(roll: unknown, token: Placeable): string {
  const uuid = at(token, "actor.uuid");
  const isThis = (target: unknown) => at(target, "token") === token.document.uuid || (uuid && at(target, "uuid") === uuid);
  // Release 6 moves the targets from the message's flags to its system data.
  const noted = [...listAt(roll, "parent.flags.dnd5e.targets"), ...listAt(roll, "parent.system.targets")].find(isThis);
  const armor = noted ? at(noted, "ac") : at(token, "actor.system.attributes.ac.value");
  if (at(roll, "isCritical")) return "critical";
  if (at(roll, "isFumble")) return "miss";
  return typeof armor !== "number" ? "unknown" : Number(at(roll, "total")) < armor ? "miss" : "hit";
}

function onAttack(rolls: object[], activity: unknown): void {
  const [roll] = rolls;
  const { action } = describe(activity, messageIn(at(roll, "parent")), textAt(roll, "options.attackMode"));
  const targets = targetedTokens().map((token) => ({ token, outcome: outcomeOf(roll, token) }));
  // Midi QOL has its own settings for what players learn, and may yet turn a hit into a miss.
  const isShown =
    ["all", "hideAC"].includes(String(settingOf("dnd5e", "attackRollVisibility"))) && !activeModuleTitle("midi-qol");
  send("Attacks", { ...action, targets, secretOutcome: !isShown });
}

function onDamage(rolls: object[], activity: unknown): void {
  const { action, moment } = describe(activity, messageIn(at(rolls[0], "parent")));
  const rolled = rolls.flatMap((roll) => textAt(roll, "options.type") ?? []);
  const dealt = { ...action, damage: rolled.length ? rolled : action.damage };
  if (moment === "damage") send(kindOf(dealt), dealt);
  else if (moment === "template" && claim(activity)) send("Areas", withoutTemplate(dealt));
}

/** The system calls each roll's hook under two names, of which some releases have only one. */
function listenForRolls(kind: string, listener: (rolls: object[], activity: unknown) => void): void {
  const seen = new WeakSet<object>();
  for (const suffix of ["", "V2"])
    listen(`dnd5e.roll${kind}${suffix}`, (rolls: object[], data: unknown) => {
      // A roll in a journal's text belongs to no item.
      if (at(data, "subject") == null || seen.has(rolls)) return;
      expectShape(rollsSchema, rolls, "rolls");
      seen.add(rolls);
      listener(rolls, at(data, "subject"));
    });
}

function findActivity(uuid: string): unknown {
  const [item, id] = uuid.split(".Activity.");
  return listAt(findDocument(item), "system.activities").find((one) => at(one, "id") === id) ?? used.get(uuid)?.activity;
}

function onArea(area: object): void {
  // Release 6 calls the flag `activity`.
  const uuid = textAt(area, "flags.dnd5e.activity") ?? textAt(area, "flags.dnd5e.origin");
  if (!uuid?.includes(".Activity.")) return;
  const activity = findActivity(uuid);
  const isItsCard = (message: ChatMessage) =>
    (at(message, "flags.dnd5e.activity.uuid") ?? at(message, "system.activity.uuid")) === uuid;
  const { action, moment } = describe(activity, findRecentMessage(isItsCard));
  if (moment !== "template") return;
  claim(activity);
  const concentration = concentrationOn(activity);
  const until = [area, concentration ?? []].flat();
  // A template stays where it was put, unless it is a Region that is attached to its token.
  const radius = Number(at(shapesOf(area)?.[0], "radius")) / gridSize();
  const follows = action.shape === "emanation" && action.lasting && concentration && !at(area, "attachment.token");
  const isHidden = at(area, "hidden") === true;
  const { origin } = action;
  const covered = follows && origin && radius && !isHidden ? around(origin, radius) : area;
  send("Areas", { ...action, origin: origin ?? area, until, area: covered });
}

export function start(): Adapter {
  addSystemRules(SPELL_RULES);
  listen("dnd5e.preUseActivity", remember);
  listen("dnd5e.postUseActivity", onUse);
  listenForRolls("Attack", onAttack);
  listenForRolls("Damage", onDamage);
  listenForAreas(onArea);
  markConditions((actor) => wordsAt(actor, "statuses"));
  return {
    usesOf: (item) =>
      listAt(item, "system.activities").map((activity) => ({
        label: textAt(activity, "name") ?? "",
        action: describeActivity(activity).action,
      })),
  };
}
