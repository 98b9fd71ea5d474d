import { afterEach, expect, test, vi } from "vitest";
import { elements, findEffect, forms } from "../../src/library";
import { choose } from "../../src/systems/choose";
import { SPELL_RULES as DND5E } from "../../src/systems/dnd5e/spells";
import { SPELL_RULES as PF2E } from "../../src/systems/pf2e/describe";
import { rules } from "../../src/systems/rules";

const builtIn = rules.length;
afterEach(() => {
  rules.length = builtIn;
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test.each([
  [{}, null],
  [{ condition: "prone" }, null],
  [{ delivery: "melee" }, "slash"],
  [{ weapon: "longbow" }, "shot"],
  [{ weapon: "Greataxe +1", delivery: "melee", damage: ["slashing"] }, "slash"],
  [{ weapon: "longsword", delivery: "melee", damage: ["slashing", "fire"] }, "slash.fire"],
  [{ weapon: "morningstar", delivery: "melee", damage: ["piercing"] }, "smash"],
  [{ weapon: "dagger", delivery: "melee", damage: ["piercing"] }, "thrust"],
  [{ weapon: "dagger", delivery: "thrown", damage: ["piercing"] }, "throw"],
  [{ weapon: "Claws", delivery: "melee", damage: ["slashing"], condition: "frightened" }, "claw"],
  [{ weapon: "Streitkolben", delivery: "melee", damage: "bludgeoning" }, "smash"],
  [{ weapon: "blaster", delivery: "ranged", damage: ["plasma"] }, "bolt.arcane"],
  [{ delivery: "ranged", damage: ["piercing"] }, "shot"],
  [{ delivery: "ranged", damage: new Set(["Fire"]), school: "evocation" }, "bolt.fire"],
  [{ delivery: "touch", damage: ["healing"] }, "hit.healing"],
  [{ delivery: "target", damage: ["mental"] }, "hit.psychic"],
  [{ delivery: "sideways", school: "chronurgy" }, "cast.arcane"],
  [{ school: "necromancy" }, "cast.necrotic"],
  [{ school: "enchantment", condition: "frightened" }, "hit.necrotic"],
  [{ school: "evocation", delivery: "self", lasting: true }, "aura.force"],
  [{ shape: "circle", damage: ["bludgeoning", "cold"] }, "burst.cold"],
  [{ shape: "blob", damage: ["plasma", "acid"] }, "burst.acid"],
  [{ shape: "cone", damage: ["bludgeoning"], weapon: "tail" }, "cone.earth"],
  [{ shape: "square", damage: ["poison"], until: "Actor.a.ActiveEffect.b" }, "zone.poison"],
  [{ area: { t: "cone" }, shape: "circle", damage: ["cold"] }, "cone.cold"],
  [{ area: { document: { shapes: [{ type: "line", length: 9, width: 1 }] } }, damage: ["lightning"] }, "line.lightning"],
  [{ area: { t: "ray", distance: 15, width: 15 }, damage: ["thunder"] }, "burst.thunder"],
  [{ area: { t: "ray", distance: 60, width: 1 }, shape: "wall", damage: ["fire"] }, "wall.fire"],
])("%j gives %s", (action, effect) => expect(choose(action)).toBe(effect));

test("every rule names a form, an element and an effect that exist", () => {
  for (const { form, element, effect } of [...rules, ...DND5E, ...PF2E]) {
    if (form) expect(forms).toHaveProperty(form);
    if (element) expect(elements).toHaveProperty(element);
    if (effect) expect(findEffect(effect), effect).toBeDefined();
  }
});

test("any mix of known and unknown words gives an effect that exists, and leaves the action as it was", () => {
  let state = 7;
  const pick = (list) => list[(state = (state * 48271) % 2147483647) % list.length];
  const wordFor = (key) => {
    const known = rules.flatMap(({ when }) => (typeof when[key] === "boolean" ? [] : (when[key] ?? [])));
    return pick([undefined, undefined, pick(known), pick(known), pick(["", "constructor", "__proto__", "zzz"])]);
  };
  const chosen = new Set();
  for (let count = 0; count < 600; count++) {
    const words = Object.fromEntries(["delivery", "shape", "weapon", "school", "condition"].map((key) => [key, wordFor(key)]));
    const damage = Object.freeze([wordFor("damage"), wordFor("damage")]);
    chosen.add(choose(Object.freeze({ ...words, damage, lasting: pick([true, false, false]) })));
  }
  chosen.delete(null);
  expect(chosen.size).toBeGreaterThan(60);
  for (const effect of chosen) expect(findEffect(effect), effect).toBeDefined();
});

test("a package's rule wins, for the part that it names", () => {
  rules.push({ when: { damage: "plasma" }, element: "lightning" }, { when: { name: "Quiet Step" }, effect: null });
  expect(choose({ shape: "cone", damage: ["plasma"] })).toBe("cone.lightning");
  expect(choose({ school: "illusion", name: "quiet-step" })).toBeNull();
});

test("the item's flag comes before the rules, unless a newer version wrote it", () => {
  const flagged = (action) => choose({ weapon: "longbow", item: { flags: { "vfx-toolkit": { action } } } });
  expect(flagged({ version: 1, effect: "fireball" })).toBe("fireball");
  expect(flagged({ version: 1, effect: "fireball", off: true })).toBeNull();
  expect(flagged({ version: 2, effect: "fireball" })).toBe("shot");
  expect(flagged({ version: 1, effect: 7, scale: "big" })).toBe("shot");
});

test("the hook changes or vetoes the choice", () => {
  const call = (_hook, choice, { weapon }) => weapon !== "net" && void (choice.effect += ".cold");
  vi.stubGlobal("Hooks", { call });
  expect(choose({ weapon: "longbow" })).toBe("shot.cold");
  expect(choose({ weapon: "net" })).toBeNull();
});

test("bad input is named, and an unknown key gets the nearest name", () => {
  expect(() => choose({ damage: [{}] })).toThrow(/choose: .*damage/);
  expect(() => choose(undefined)).toThrow(/choose: /);
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  choose({ damge: ["fire"] });
  expect(warn.mock.calls[0][0]).toMatch(/damge.*damage/);
});
