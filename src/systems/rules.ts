/** One of some words, or whether there is any word at all. */
type Wanted = string | string[] | boolean;

/** Every rule that matches is applied in turn, so a later one wins. */
export interface Rule {
  when: Partial<Record<"delivery" | "shape" | "damage" | "weapon" | "school" | "condition" | "name", Wanted>> & {
    lasting?: boolean;
    /** Whether it slashes, pierces or bludgeons. */
    physical?: boolean;
  };
  form?: string;
  /** Null for a bare weapon. It also resets `color`. */
  element?: string | null;
  /** A preset or a saved effect, in place of a form; null for nothing. */
  effect?: string | null;
  color?: string;
  scale?: number;
  intensity?: number;
  /** What the attacker holds or hurls. */
  prop?: string;
}

export const PHYSICAL = ["slashing", "piercing", "bludgeoning"];

const words = (spaced: string) => spaced.split(" ");

/** A rule for each entry, whose key is an element and perhaps a colour, and whose value lists the words for it. */
export function elementsBy(key: keyof Rule["when"], table: Record<string, string>): Rule[] {
  return Object.entries(table).map(([look, listed]) => {
    const [element, color] = words(look);
    return { when: { [key]: words(listed) }, element, ...(color && { color }) };
  });
}

/** The same for a form and perhaps a prop, by the words for weapons. */
function formsBy(table: Record<string, string>, when: Rule["when"] = {}): Rule[] {
  return Object.entries(table).map(([look, listed]) => {
    const [form, prop] = words(look);
    return { when: { ...when, weapon: words(listed) }, form, ...(prop && { prop }) };
  });
}

const ENERGIES = {
  fire: "fire",
  cold: "cold ice frost",
  "cold #3a8fe0": "water",
  lightning: "lightning electricity electric shock",
  thunder: "thunder sonic air wind",
  acid: "acid",
  "acid #b01818": "bleed blood",
  poison: "poison",
  necrotic: "necrotic void negative unholy evil death",
  "necrotic #4a3470": "darkness shadow",
  radiant: "radiant vitality positive holy good spirit light",
  force: "force",
  psychic: "psychic mental",
  healing: "healing heal",
  "healing #ffd76a": "temphp",
  earth: "earth metal",
  nature: "nature plant wood",
  arcane: "arcane",
};

const CONDITIONS = {
  fire: "burning",
  cold: "frozen chilled",
  lightning: "shocked",
  poison: "poisoned sickened diseased",
  acid: "corroded",
  "acid #b01818": "bleeding",
  earth: "petrified",
  "necrotic #8f5cd6": "frightened cursed doomed",
  psychic: "charmed fascinated confused controlled paralyzed stunned",
};

const ATTACK = words("melee ranged thrown");
const FAR = words("ranged thrown");

/** From the general to the particular. Other packages push theirs. */
export const rules: Rule[] = [
  ...elementsBy("school", {
    "force #5fb4ff": "abjuration abj",
    "arcane #f0b040": "conjuration con",
    "radiant #cfe6ff": "divination div",
    psychic: "enchantment enc",
    force: "evocation evo",
    arcane: "illusion ill",
    necrotic: "necromancy nec",
    "arcane #48d6a8": "transmutation trs",
    radiant: "divine",
    nature: "primal",
    "psychic #a868ff": "occult",
  }),
  ...elementsBy("school", ENERGIES),
  ...elementsBy("condition", CONDITIONS),
  ...elementsBy("damage", { earth: "bludgeoning piercing", "force #c8d4e6": "slashing" }),
  { when: { weapon: true, shape: false }, element: null },
  { when: { delivery: ATTACK, physical: true, school: false, shape: false }, element: null },
  { when: { delivery: "melee", physical: true, shape: false }, element: null },
  ...elementsBy("damage", ENERGIES),

  { when: { delivery: true }, form: "cast" },
  { when: { school: true }, form: "cast" },
  { when: { condition: Object.values(CONDITIONS).flatMap(words) }, form: "hit" },
  { when: { damage: true }, form: "hit" },
  { when: { lasting: true }, form: "aura" },
  { when: { delivery: FAR }, form: "bolt" },
  { when: { delivery: "ray" }, form: "ray" },
  { when: { delivery: "melee" }, form: "hit" },
  { when: { delivery: "melee", school: false, damage: false }, form: "slash" },
  ...[{ delivery: "melee" }, { weapon: true }].flatMap((when): Rule[] => [
    { when: { ...when, damage: "slashing" }, form: "slash" },
    { when: { ...when, damage: "piercing" }, form: "thrust" },
    { when: { ...when, damage: "bludgeoning" }, form: "smash" },
  ]),
  { when: { weapon: true, damage: false }, form: "slash" },
  ...formsBy({
    "slash sword": "sword blade scimitar sickle katana falchion sabre saber kukri",
    "slash axe": "axe glaive halberd scythe hatchet polearm",
    "slash none": "whip",
    "thrust sword": "dagger knife rapier shortsword",
    "thrust spear": "spear javelin lance pike trident",
    "smash hammer": "hammer mace maul club flail morningstar pick",
    "smash none": "unarmed fist punch kick brawling slam tail tentacle pseudopod hoof hooves staff",
    "thrust none": "sting stinger gore horn tusk",
    bite: "bite jaw fang beak mandible maw",
    claw: "claw talon rend rake",
  }),
  { when: { delivery: "ranged", weapon: true }, form: "shot" },
  { when: { delivery: "ranged", physical: true, school: false }, form: "shot" },
  { when: { delivery: "ranged", damage: true, physical: false }, form: "bolt" },
  { when: { delivery: "thrown", weapon: true }, form: "throw" },
  { when: { delivery: "thrown", school: false }, form: "throw" },
  ...formsBy({ "throw spear": "spear javelin trident harpoon" }, { delivery: FAR }),
  ...formsBy({ "throw stone": "rock boulder stone bomb" }, { delivery: FAR }),
  ...formsBy({ throw: "dagger knife axe hammer hatchet shuriken net" }, { delivery: FAR }),
  ...formsBy({ shot: "bow blowgun dart", "shot bullet": "firearm musket pistol rifle", "throw stone": "sling" }),

  { when: { shape: true }, form: "burst" },
  { when: { shape: "cone" }, form: "cone" },
  { when: { shape: "line" }, form: "line" },
  { when: { shape: true, lasting: true }, form: "zone" },
  { when: { shape: "line", lasting: true }, form: "wall" },
  { when: { shape: "wall" }, form: "wall" },
  { when: { shape: true, damage: false }, intensity: 0.4 },
  { when: { shape: false, lasting: true, damage: false }, intensity: 0.6 },
];

const lastBuiltIn = rules[rules.length - 1];

/** A system's rules come after the built-in ones, and before those of other packages, whichever loads first. */
export function addSystemRules(added: Rule[]): void {
  rules.splice(rules.indexOf(lastBuiltIn) + 1, 0, ...added);
}
