import type { Action } from "../action";
import { at, deliveryOfSpell, heals, listAt, textAt, wordsAt } from "../adapter";
import { BRIEF, HARMLESS, LASTING, ON_CASTER } from "./spells";

/** What an activity does, and at which step that is seen. */
export interface Description {
  action: Action;
  moment: "use" | "attack" | "damage" | "template";
}

const SCHOOLS: Record<string, string | undefined> = {
  abj: "abjuration",
  con: "conjuration",
  div: "divination",
  enc: "enchantment",
  evo: "evocation",
  ill: "illusion",
  nec: "necromancy",
  trs: "transmutation",
};

const SHAPES: Record<string, string | undefined> = {
  radius: "emanation",
  cone: "cone",
  line: "line",
  wall: "wall",
  cube: "square",
  square: "square",
};

const SHORT_TIMES = ["turn", "round", "minute"];
/** An aura would spoil an illusion, and a divination has nothing to show. */
const UNSEEN_SCHOOLS = ["illusion", "divination"];

function damageOf(activity: unknown): string[] {
  if (at(activity, "type") === "heal") return [wordsAt(activity, "healing.types")[0] ?? "healing"];
  return listAt(activity, "damage.parts").flatMap((part) => wordsAt(part, "types"));
}

function conditionOf(activity: unknown): string | undefined {
  return listAt(activity, "effects").flatMap((applied) => wordsAt(applied, "effect.statuses"))[0];
}

function identifierOf(item: unknown): string {
  const name = textAt(item, "system.identifier") ?? textAt(item, "name") ?? "";
  return name.toLowerCase().replaceAll("'", "").replace(/\s+/g, "-");
}

export function needsConcentration(activity: unknown): boolean {
  return Boolean(at(activity, "duration.concentration"));
}

function areaLasts(activity: unknown, { name, shape, school }: Action): boolean {
  if (LASTING.includes(name ?? "")) return true;
  if (shape === "cone" || shape === "line" || school === "divination" || BRIEF.includes(name ?? "")) return false;
  const isSave = at(activity, "type") === "save";
  // A charm or an illusion lasts in the minds of those who failed their save, and this blast ends its spell.
  if (isSave && (school === "enchantment" || school === "illusion" || name === "delayed-blast-fireball")) return false;
  // A ward that lasts for hours is meant to go unnoticed.
  return needsConcentration(activity) || SHORT_TIMES.includes(textAt(activity, "duration.units") ?? "");
}

function describeAttack(activity: unknown, action: Action, attackMode = ""): Action {
  const item = at(activity, "item");
  const isRanged =
    (textAt(activity, "attack.type.value") ?? (textAt(item, "system.type.value")?.endsWith("R") && "ranged")) === "ranged";
  const delivery = attackMode.startsWith("thrown") ? "thrown" : isRanged || attackMode === "ranged" ? "ranged" : "melee";
  if (action.school || at(activity, "attack.type.classification") === "spell") {
    const spell = { ...action, school: action.school ?? "evocation" };
    return { ...spell, delivery: delivery === "ranged" ? deliveryOfSpell(action.name ?? "") : delivery };
  }
  if (isRanged && deliveryOfSpell(action.name ?? "") === "ray") return { ...action, delivery: "ray" };
  const isUnarmed = at(activity, "attack.type.classification") === "unarmed";
  const weapon = textAt(item, "system.type.baseItem") ?? textAt(item, "system.ammunition.type");
  const base = wordsAt(item, "system.damage.base.types");
  const damage = [...(action.damage as string[]), ...(at(activity, "damage.includeBase") === false ? [] : base)];
  return { ...action, delivery, damage, weapon: weapon ?? (isUnarmed ? `unarmed ${action.name}` : action.name) };
}

export function describeActivity(activity: unknown, attackMode?: string): Description {
  const [item, type] = [at(activity, "item") as object, textAt(activity, "type")];
  const name = identifierOf(item);
  const code = at(item, "type") === "spell" ? (textAt(item, "system.school") ?? "magic") : undefined;
  const school = code && (SCHOOLS[code] ?? code);
  const damage = HARMLESS.includes(name) ? [] : damageOf(activity);
  const common = { item, name, school, damage, condition: conditionOf(activity) };
  if (type === "attack") return { moment: "attack", action: describeAttack(activity, common, attackMode) };

  const range = textAt(activity, "range.units");
  const template = textAt(activity, "target.template.type");
  if (template && (school || damage.length || common.condition)) {
    const outline = SHAPES[template] ?? "circle";
    // An emanation that is cast at a distance is not around the caster.
    const shape = outline === "emanation" && range && range !== "self" ? "circle" : outline;
    // Some spells place their area with one activity and hurt with another.
    const all = damage.length || HARMLESS.includes(name) ? damage : listAt(item, "system.activities").flatMap(damageOf);
    const action = { ...common, shape, damage: all };
    return { moment: "template", action: { ...action, lasting: areaLasts(activity, action) } };
  }

  const harms = damage.length > 0 && !heals(common);
  const affects =
    textAt(activity, "target.affects.type") ?? (range === "self" && type !== "save" && !harms ? "self" : "creature");
  const isOnCaster = ON_CASTER.includes(name) || type === "summon" || ["self", "object", "space"].includes(affects);
  // Dashing or raging is no magic, and has nothing else to go by.
  const isPlain = !school && !damage.length;
  const delivery = isPlain ? undefined : isOnCaster && !harms ? "self" : range === "touch" ? "touch" : "target";
  const shows = !UNSEEN_SCHOOLS.includes(school ?? "") && !BRIEF.includes(name);
  const lasting = type === "utility" && !isPlain && needsConcentration(activity) && shows;
  const isRolled = damage.length > 0 && (type === "heal" || type === "damage");
  return { moment: isRolled ? "damage" : "use", action: { ...common, delivery, lasting } };
}
