import type { Data } from "../common/objects";

const feet = (value: number) => ({ value, units: "ft" });
const dealing = (...types: string[]) => ({ damage: { parts: [{ types }] } });
const area = (type: string, size: number) => ({ target: { template: { type, size, units: "ft" } } });
const CONCENTRATION = { properties: ["concentration"], duration: { value: 1, units: "minute" } };

function weapon5e(name: string, baseItem: string, damage: string, reach: string): Data {
  const attack = { type: "attack", attack: { type: { value: reach, classification: "weapon" } } };
  return { name, type: "weapon", system: { type: { baseItem }, damage: { base: { types: [damage] } }, activities: { attack } } };
}

function spell5e(name: string, school: string, activity: Data, system: Data = {}): Data {
  const defaults = { school, range: feet(60), duration: { units: "inst" } };
  return { name, type: "spell", system: { ...defaults, ...system, activities: { main: activity } } };
}

function weapon2e(name: string, baseItem: string, damageType: string, range: number | null): Data {
  return { name, type: "weapon", system: { baseItem, range, damage: { damageType }, traits: { value: [] } } };
}

function spell2e(name: string, traits: string[], type: string, system: Data = {}): Data {
  const damage = { 0: { type, kinds: [traits.includes("healing") ? "healing" : "damage"] } };
  const defaults = { range: { value: "60 feet" }, duration: { value: "" }, area: null, defense: null };
  return { name, type: "spell", system: { ...defaults, traits: { value: traits, traditions: ["arcane"] }, damage, ...system } };
}

const SAVE = { defense: { save: { statistic: "reflex", basic: true } } };

/** The same made-up items for each system, with only the fields that tell what they do. */
export const ITEMS: Record<string, Data[]> = {
  dnd5e: [
    weapon5e("Sword", "longsword", "slashing", "melee"),
    weapon5e("Bow", "longbow", "piercing", "ranged"),
    spell5e("Cinder Dart", "evo", { type: "attack", attack: { type: { value: "ranged" } }, ...dealing("fire") }),
    spell5e("Winter Breath", "evo", { type: "save", ...dealing("cold") }, { ...area("cone", 30), range: { units: "self" } }),
    spell5e("Marsh Vapours", "con", { type: "save", ...dealing("poison") }, { ...area("sphere", 10), ...CONCENTRATION }),
    spell5e("Splitting Headache", "enc", { type: "save", ...dealing("psychic") }),
    spell5e("Knit Bones", "abj", { type: "heal", healing: { types: ["healing"] } }, { range: { units: "touch" } }),
    spell5e("Steady Guard", "abj", { type: "utility" }, { range: { units: "self" }, ...CONCENTRATION }),
  ],
  pf2e: [
    weapon2e("Sword", "longsword", "slashing", null),
    weapon2e("Bow", "longbow", "piercing", 100),
    spell2e("Cinder Dart", ["attack", "fire"], "fire", { defense: { passive: { statistic: "ac" } } }),
    spell2e("Winter Breath", ["cold"], "cold", { ...SAVE, area: { type: "cone", value: 30 }, range: { value: "" } }),
    spell2e("Marsh Vapours", ["poison"], "poison", {
      ...SAVE,
      area: { type: "burst", value: 10 },
      duration: { sustained: true },
    }),
    spell2e("Splitting Headache", ["mental"], "mental", SAVE),
    spell2e("Knit Bones", ["healing", "vitality"], "vitality", { range: { value: "touch" } }),
    spell2e("Steady Guard", ["force"], "", { damage: {}, range: { value: "" }, duration: { value: "1 minute" } }),
  ],
};
