/**
 * Measures the dnd5e adapter's choices on a file of item facts, and with `--list` prints each of them:
 * `npx tsx scripts/measure-choices.ts facts.json [--list]`. docs/automatic.md describes the file.
 */
import { readFileSync } from "node:fs";

Object.assign(globalThis, { PIXI: await import("pixi.js") });
const { findEffect } = await import("../src/library");
const { choose } = await import("../src/systems/choose");
const { describeActivity } = await import("../src/systems/dnd5e/describe");
const { SPELL_RULES } = await import("../src/systems/dnd5e/spells");
const { addSystemRules } = await import("../src/systems/rules");

interface Deed {
  type: string;
  attackType?: string;
  damageTypes?: string[];
  healingTypes?: string[];
  statuses?: string[];
  template?: { type: string };
  range?: { units?: string };
}

interface Facts extends Deed {
  name: string;
  pack: string;
  identifier: string;
  school?: string;
  baseItem?: string;
  weaponType?: string;
  concentration?: boolean;
  duration?: { units?: string };
  activities: Deed[];
}

const PHYSICAL_FORMS: Record<string, string> = { slashing: "slash", piercing: "thrust", bludgeoning: "smash" };
const AREA_FORMS: Record<string, string[]> = { cone: ["cone"], line: ["line", "wall"], wall: ["wall"] };

/** The activities as the system would hold them. */
function activitiesOf(facts: Facts): object[] {
  const { name, type, identifier, school, baseItem, weaponType, concentration, duration } = facts;
  const item = { name, type, system: { identifier, school, type: { baseItem, value: weaponType }, activities: [] as object[] } };
  return (item.system.activities = facts.activities.map((deed) => ({
    item,
    type: deed.type,
    attack: { type: { value: deed.attackType } },
    damage: {
      parts:
        deed.type === "heal"
          ? []
          : [deed.damageTypes ?? deed.healingTypes ?? []].filter(({ length }) => length).map((types) => ({ types })),
    },
    healing: { types: deed.healingTypes },
    effects: [{ effect: { statuses: deed.statuses } }],
    target: { template: deed.template },
    range: deed.range ?? facts.range,
    duration: { ...duration, concentration },
  })));
}

/** Why a choice disagrees with its data, by a check that shares nothing with the rules. */
function fault(facts: Facts, deed: Deed, effect: string | null): string | undefined {
  if (facts.type === "weapon" && deed.type !== "attack") return undefined;
  if (!effect || !findEffect(effect)) return "nothing";
  const [form, element] = effect.split(".");
  const types = [...(deed.damageTypes ?? []), ...(deed.healingTypes ?? [])].map((type) => type.replace("temphp", "healing"));
  const energies = types.filter((type) => !PHYSICAL_FORMS[type]);
  if (energies.length && !energies.includes(element)) return "element";
  if (deed.template) return (AREA_FORMS[deed.template.type] ?? ["burst", "zone"]).includes(form) ? undefined : "form";
  const isRanged = deed.attackType === "ranged" || facts.weaponType?.endsWith("R");
  const weaponForms = isRanged ? ["shot", "throw"] : types.map((type) => PHYSICAL_FORMS[type]);
  const spellForms = isRanged ? ["bolt", "ray"] : ["hit", "ray", "slash", "thrust", "smash", "claw"];
  if (facts.type === "weapon") return weaponForms.includes(form) ? undefined : "form";
  return !types.length || spellForms.includes(form) ? undefined : "form";
}

function measure(title: string, items: Facts[]): void {
  const departures: string[] = [];
  for (const facts of items) {
    const described = activitiesOf(facts).map((activity) => describeActivity(activity));
    const effects = described.map(({ action }) => choose(action));
    const faults = facts.activities.flatMap((deed, index) => fault(facts, deed, effects[index]) ?? []);
    const line = `${facts.identifier}: ${[...new Set(effects)].join(" ")}`;
    if (process.argv.includes("--list")) console.log(line);
    if (faults.length) departures.push(`  ${line} (${[...new Set(faults)].join(", ")})`);
  }
  console.log([`${title}: ${items.length - departures.length} of ${items.length} agree`, ...departures].join("\n"));
}

addSystemRules(SPELL_RULES);
const { spells, weapons } = JSON.parse(readFileSync(process.argv[2], "utf8")) as Record<"spells" | "weapons", Facts[]>;
const isShaped = ({ activities }: Facts) => activities.some((deed) => deed.template ?? deed.damageTypes ?? deed.healingTypes);
const isBase = ({ identifier, baseItem }: Facts) =>
  [...identifier.replaceAll("-", "")].sort().join() === [...(baseItem ?? "")].sort().join();
for (const pack of new Set(weapons.map(({ pack }) => pack)))
  measure(
    `Base weapons in ${pack}`,
    weapons.filter((facts) => facts.pack === pack && isBase(facts)),
  );
for (const pack of new Set(spells.map(({ pack }) => pack))) {
  const all = spells.filter((facts) => facts.pack === pack);
  measure(`Spells in ${pack} that harm, heal or have an area`, all.filter(isShaped));
  measure(
    `Other spells in ${pack}`,
    all.filter((facts) => !isShaped(facts)),
  );
}
