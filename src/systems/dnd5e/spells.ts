import { elementsBy, type Rule } from "../rules";

// The spells whose data alone would mislead, by `system.identifier`, which a translation keeps.

const names = (spaced: string) => spaced.trim().split(/\s+/);

/** Their damage is a mishap or an afterthought. */
export const HARMLESS = names("dimension-door meld-into-stone contact-other-plane dream geas web");

/** They act on the caster, whoever is targeted. */
export const ON_CASTER = names("dimension-door teleport word-of-recall plane-shift meld-into-stone transport-via-plants");

/** Their duration is that of what they do to creatures, or an aura would only be in the way. */
export const BRIEF =
  names(`slow faerie-fire speak-with-plants move-earth pass-without-trace control-weather conjure-fey tree-stride
  gaseous-form shapechange alter-self spider-climb`);

/** Their area stays, though it lasts for hours or acts on the mind. */
export const LASTING = names("zone-of-truth tiny-hut magic-circle");

function shown(result: Omit<Rule, "when">, spells: string, when: Rule["when"] = {}): Rule {
  return { when: { name: names(spells), shape: false, ...when }, ...result };
}

export const SPELL_RULES: Rule[] = [
  { when: { school: "conjuration", damage: "piercing" }, element: "nature" },
  ...elementsBy("name", {
    fire: "fire-shield flame-blade produce-flame continual-flame flaming-sphere dragons-breath delayed-blast-fireball",
    cold: "freezing-sphere sleet-storm ice-knife wall-of-ice",
    "cold #3a8fe0": "control-water create-or-destroy-water tsunami water-breathing water-walk",
    lightning: "call-lightning",
    "lightning #ffd84a": "haste expeditious-retreat",
    "lightning #ff7ad9": "prismatic-spray prismatic-wall",
    thunder: "gust-of-wind wind-wall wind-walk fly feather-fall levitate control-weather thaumaturgy",
    "thunder #6d7486": "silence",
    "acid #5c4a22": "grease",
    "poison #c9ced6": "fog-cloud gaseous-form",
    "poison #c8b83a": "stinking-cloud",
    "poison #6e5a30": "insect-plague",
    necrotic: "bane blindness-deafness",
    "necrotic #2a2040": "darkness",
    "necrotic #4a3470": "black-tentacles",
    radiant:
      "bless beacon-of-hope conjure-celestial daylight death-ward divine-favor divine-word guardian-of-faith guidance hallow " +
      "holy-aura light magic-circle protection-from-evil-and-good dispel-evil-and-good sanctuary shield-of-faith " +
      "spirit-guardians true-strike zone-of-truth dancing-lights remove-curse gentle-repose",
    "radiant #c4d8ff": "moonbeam",
    "radiant #b48cff": "faerie-fire",
    "radiant #ff8ad0": "color-spray",
    force: "wall-of-force forcecage tiny-hut reverse-gravity telekinesis resilient-sphere arcane-hand arcane-sword",
    "force #c8d4e6": "blade-barrier",
    "force #58e06a": "disintegrate",
    "psychic #8fb4ff": "sleep calm-emotions",
    healing:
      "greater-restoration lesser-restoration spare-the-dying reincarnate resurrection true-resurrection heroes-feast " +
      "purify-food-and-drink protection-from-poison",
    earth: "earthquake move-earth wall-of-stone stone-shape stoneskin flesh-to-stone meld-into-stone passwall",
    nature:
      "entangle spike-growth wall-of-thorns plant-growth barkskin druidcraft goodberry shillelagh speak-with-plants " +
      "speak-with-animals animal-friendship animal-messenger animal-shapes commune-with-nature locate-animals-or-plants " +
      "conjure-animals transport-via-plants tree-stride awaken pass-without-trace",
    "nature #e8e8e0": "web",
    "force #6fd060": "conjure-woodland-beings hunters-mark",
    "force #ffd76a": "spiritual-weapon",
  }),
  { when: { name: "conjure-minor-elementals", shape: true }, element: "earth" },
  shown({ element: "healing" }, "conjure-celestial goodberry", { damage: "healing" }),
  shown({ form: "ray" }, "eldritch-blast disintegrate finger-of-death chain-lightning poison-spray ray-of-enfeeblement", {
    delivery: ["ranged", "target"],
  }),
  shown({ form: "slash", prop: "sword" }, "flame-blade true-strike", { delivery: "melee" }),
  shown({ form: "smash", prop: "hammer" }, "shillelagh", { delivery: "melee" }),
  shown({ form: "claw", element: null }, "alter-self conjure-animals", { damage: "slashing" }),
  shown({ form: "hit" }, "greater-restoration lesser-restoration spare-the-dying reincarnate resurrection true-resurrection"),
  shown({ form: "hit" }, "flesh-to-stone bane blindness-deafness hideous-laughter"),
  shown({ effect: "magic-missile" }, "magic-missile"),
  shown({ effect: "shield" }, "shield mage-armor resilient-sphere"),
  shown({ effect: "smoke-puff" }, "invisibility greater-invisibility"),
  shown(
    { effect: "teleport" },
    "misty-step dimension-door teleport word-of-recall plane-shift blink etherealness banishment maze",
  ),
];
