import { expect, test } from "vitest";
import { choose } from "../../src/systems/choose";
import { describeActivity } from "../../src/systems/dnd5e/describe";
import { SPELL_RULES } from "../../src/systems/dnd5e/spells";
import { addSystemRules } from "../../src/systems/rules";

addSystemRules(SPELL_RULES);

const dealing = (...types) => ({ damage: { parts: [{ types: new Set(types) }] } });
const area = (type) => ({ target: { template: { type } } });
const CONCENTRATION = { duration: { concentration: true, units: "minute" } };

function seen(item, activity, attackMode?) {
  const { action, moment } = describeActivity({ ...activity, item }, attackMode);
  return `${choose(action)} at ${moment}`;
}

const spell = (school, identifier = "homebrew") => ({ type: "spell", name: "Zauber", system: { school, identifier } });
const weapon = (name, baseItem = "", value = "natural") => ({ type: "weapon", name, system: { type: { baseItem, value } } });

test.each([
  ["zone.poison at template", spell("con"), { type: "save", ...area("sphere"), ...dealing("poison"), ...CONCENTRATION }],
  ["burst.psychic at template", spell("enc"), { type: "save", ...area("cube"), ...CONCENTRATION }],
  ["burst.force at template", spell("abj"), { type: "utility", ...area("cube"), duration: { units: "hour" } }],
  ["line.radiant at template", spell("evo"), { type: "save", ...area("line"), ...dealing("radiant"), ...CONCENTRATION }],
  ["aura.force at use", spell("abj"), { type: "utility", range: { units: "self" }, ...CONCENTRATION }],
  ["cast.arcane at use", spell("ill"), { type: "utility", range: { units: "self" }, ...CONCENTRATION }],
  ["hit.healing at damage", spell("abj"), { type: "heal" }],
  ["hit.necrotic at use", spell("ill"), { type: "save", effects: [{ effect: { statuses: new Set(["frightened"]) } }] }],
  [
    "ray.cold at attack",
    spell("evo", "ray-of-rime"),
    { type: "attack", attack: { type: { value: "ranged" } }, ...dealing("cold") },
  ],
  ["teleport at use", spell("con", "dimension-door"), { type: "damage", ...dealing("force") }],
  ["bite.poison at attack", weapon("Bite"), { type: "attack", ...dealing("piercing", "poison") }],
  ["shot at attack", weapon("Langbogen", "longbow", "martialR"), { type: "attack", ...dealing("piercing") }],
  ["cone.fire at template", { type: "feat", name: "Breath", system: {} }, { type: "save", ...area("cone"), ...dealing("fire") }],
  ["null at use", { type: "feat", name: "Dash", system: {} }, { type: "utility" }],
])("%s", (expected, item, activity) => expect(seen(item, activity)).toBe(expected));

test("the roll says whether a weapon was thrown", () => {
  const handaxe = [weapon("Handaxe", "handaxe"), { type: "attack", ...dealing("slashing") }];
  expect(seen(...handaxe, "oneHanded")).toBe("slash at attack");
  expect(seen(...handaxe, "thrown-offhand")).toBe("throw at attack");
});
