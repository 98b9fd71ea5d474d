import type { Action } from "../action";
import { at, deliveryOfSpell, listAt, textAt, wordsAt } from "../adapter";
import { elementsBy, type Rule } from "../rules";

/** What an item does, and at which step that is seen. */
export interface Description {
  action: Action;
  moment: "cast" | "attack" | "damage" | "template";
}

const SHAPES: Record<string, string | undefined> = {
  cone: "cone",
  line: "line",
  emanation: "emanation",
  cube: "square",
  square: "square",
};

/** The traits that say what something is made of, where it deals no damage. The earlier ones say more. */
const ELEMENTAL =
  "fire cold electricity acid poison sonic water air earth plant wood metal darkness shadow light void vitality force".split(" ");
const SCHOOLS = "illusion abjuration conjuration divination enchantment evocation necromancy transmutation".split(" ");

const named = (name: string) => ({ name: name.split(" "), shape: false });

/** By slug. */
export const SPELL_RULES: Rule[] = [
  ...elementsBy("name", {
    "acid #5c4a22": "grease",
    "nature #e8e8e0": "web",
    "poison #c9ced6": "mist obscuring-mist",
    radiant: "bless",
    necrotic: "bane",
  }),
  { when: named("force-barrage magic-missile"), effect: "magic-missile" },
  { when: named("electric-arc chain-lightning disintegrate"), form: "ray" },
  { when: named("shield mystic-armor mage-armor"), effect: "shield" },
  { when: named("translocate dimension-door"), effect: "teleport" },
];

export function shapeOfType(type: string): string {
  return SHAPES[type] ?? "circle";
}

function damageOf(item: unknown): string[] {
  if (at(item, "type") === "spell")
    return listAt(item, "system.damage").flatMap((part) =>
      wordsAt(part, "kinds").includes("healing") && wordsAt(item, "system.traits.value").includes("healing")
        ? "healing"
        : (textAt(part, "type") ?? []),
    );
  const parts = [at(item, "system.damage"), ...listAt(item, "system.damageRolls")];
  return parts.flatMap((part) => textAt(part, "damageType") ?? []);
}

/** What any item says of itself. */
export function wordsOf(item: unknown, traits = wordsAt(item, "system.traits.value")): Action {
  const name = textAt(item, "slug") ?? (textAt(item, "name") ?? "").toLowerCase().replace(/\s+/g, "-");
  const isSpell = at(item, "type") === "spell";
  const tradition = textAt(item, "spellcasting.tradition") ?? wordsAt(item, "system.traits.traditions")[0];
  const mental = traits.includes("mental") ? "enchantment" : undefined;
  const elemental = ELEMENTAL.filter((trait) => traits.includes(trait));
  const school = isSpell
    ? (SCHOOLS.find((one) => traits.includes(one)) ?? mental ?? elemental[0] ?? tradition ?? "arcane")
    : undefined;
  const healing = traits.includes("healing") && !damageOf(item).length ? ["healing"] : [];
  // A spell of light or force does no harm for that alone, but a monster's breath has only its traits to go by.
  const damage = [...healing, ...damageOf(item), ...(isSpell && !damageOf(item).length ? [] : elemental)];
  return { item: item as object, name, school, damage, condition: traits.includes("fear") ? "frightened" : undefined };
}

export function areaLasts(item: unknown, { shape, school }: Action): boolean {
  const isOnMinds = at(item, "system.defense.save") && (school === "enchantment" || school === "illusion");
  if (shape === "cone" || shape === "line" || isOnMinds) return false;
  return at(item, "system.duration.sustained") === true || /round|minute/i.test(textAt(item, "system.duration.value") ?? "");
}

function describeStrike(item: unknown, isThrown: boolean): Action {
  const words = wordsOf(item);
  const kinds = [at(item, "system.baseItem") ?? at(item, "baseType"), words.name].filter((word) => typeof word === "string");
  // The group comes only where the weapon's own name would say nothing, since "knife" or "polearm" is the vaguer word.
  const group = textAt(item, "system.group");
  const weapon = [
    ...kinds,
    ...(group && ["bow", "crossbow", "firearm", "sling", "bomb", "brawling"].includes(group) ? [group] : []),
  ];
  const isRanged = Boolean(at(item, "isRanged") ?? at(item, "system.range"));
  const thrown = isThrown || (isRanged && at(item, "isThrown") === true);
  return { ...words, weapon: weapon.join(" "), delivery: thrown ? "thrown" : isRanged ? "ranged" : "melee" };
}

/** `usage` is how a weapon with two uses was used this time. */
export function describeItem(item: unknown, usage?: unknown): Description {
  const type = at(item, "type");
  if (type === "weapon" || type === "melee") return { moment: "attack", action: describeStrike(item, usage === "thrown") };
  const words = wordsOf(item);
  const range = (textAt(item, "system.range.value") ?? "").toLowerCase();
  const area = textAt(item, "system.area.type");
  if (wordsAt(item, "system.traits.value").includes("attack") && type === "spell") {
    const isRanged = Boolean(at(item, "isRanged") ?? /\d/.test(range));
    return { moment: "attack", action: { ...words, delivery: isRanged ? deliveryOfSpell(words.name ?? "") : "melee" } };
  }
  if (area) {
    const action = { ...words, shape: shapeOfType(area) };
    return { moment: "template", action: { ...action, lasting: areaLasts(item, action) } };
  }
  const [first] = damageOf(item);
  if (type !== "spell" && !first) return { moment: "cast", action: { item: item as object } };
  const isRolled = first !== undefined && (first === "healing" || !at(item, "system.defense"));
  const delivery = range === "touch" ? "touch" : range || first ? "target" : "self";
  return { moment: isRolled ? "damage" : "cast", action: { ...words, delivery } };
}
