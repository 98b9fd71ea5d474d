import { findDocument } from "../host/documents";
import { askHooks } from "../host/module";
import { forms } from "../library";
import { ownValue } from "../math/objects";
import { readAction, shapeOfArea, type Action, type ParsedAction } from "./action";
import { customOf } from "./custom";
import { PHYSICAL, rules, type Rule } from "./rules";

/** What is to play. Listeners of the hook `vfx-toolkit.choose` may change it. */
export interface Choice extends Pick<Rule, "color" | "scale" | "intensity" | "prop"> {
  effect: string | null;
}

export type Facts = Record<keyof Rule["when"], string[] | boolean>;

export interface Decision extends Choice {
  element: string | null;
  facts: Facts;
  /** The keys of the action that the deciding rules asked about. */
  because: (keyof Facts)[];
  /** Who had the last word. */
  by: "rules" | "item" | "hook";
}

/** An area cannot tell these from a plain line or circle. */
const FINER_SHAPES = ["wall", "emanation"];

/** "Giant's Greataxe" gives "giant-s-greataxe". */
function slugOf(word: string): string {
  return word
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim()
    .replaceAll(" ", "-");
}

function slugsOf(...words: (string | null | undefined)[]): string[] {
  return words.map((word) => slugOf(word ?? "")).filter(Boolean);
}

function listOf(wanted: Rule["when"][keyof Facts]): string[] {
  return typeof wanted === "string" || Array.isArray(wanted) ? [wanted].flat().map(slugOf) : [];
}

function factsOf(action: ParsedAction): Facts {
  const { area, delivery, weapon, school, condition, name, lasting } = action;
  const [said] = slugsOf(action.shape);
  const shape = area && !FINER_SHAPES.includes(said) ? shapeOfArea(typeof area === "string" ? findDocument(area) : area) : said;
  const types = slugsOf(...action.damage);
  const blow = types.find((type) => PHYSICAL.includes(type));
  const known = rules.flatMap(({ when }) => listOf(when?.damage));
  const energy = types.find((type) => !PHYSICAL.includes(type) && known.includes(type));
  return {
    delivery: slugsOf(delivery),
    shape: slugsOf(shape),
    damage: (blow ?? energy) ? slugsOf(energy, blow) : types,
    weapon: slugsOf(weapon),
    school: slugsOf(school),
    condition: slugsOf(condition),
    name: slugsOf(name),
    lasting: lasting === true,
    physical: blow !== undefined,
  };
}

/** A weapon is known by the end of any of its words, so that "axe" finds "Greataxe +1" and "claw" finds "Claws". */
function isWeapon(weapon: string, kind: string): boolean {
  return `${weapon}-`.includes(`${kind}-`) || `${weapon}-`.includes(`${kind}s-`);
}

function matches(when: Rule["when"], facts: Facts): boolean {
  return Object.entries(when).every(([key, wanted]) => {
    const fact = ownValue(facts, key) ?? [];
    if (typeof fact === "boolean") return fact === wanted;
    if (typeof wanted === "boolean") return fact.length > 0 === wanted;
    return fact.some((word) => listOf(wanted).some((one) => (key === "weapon" ? isWeapon(word, one) : word === one)));
  });
}

function byRules(facts: Facts): Decision {
  let found: Omit<Rule, "when"> = {};
  const deciding = { form: {}, element: {} };
  for (const { when = {}, ...result } of rules.filter(({ when = {} }) => matches(when, facts))) {
    if ("element" in result) [found.color, deciding.element] = [undefined, when];
    if (result.form || "effect" in result) [found.effect, found.prop, deciding.form] = [undefined, undefined, when];
    found = { ...found, ...result };
  }
  const { form, element = null, effect, ...looks } = found;
  const isBare = !element && ownValue(forms, form ?? "")?.group === "weapon";
  const composed = !form ? null : isBare ? form : `${form}.${element ?? "arcane"}`;
  const because = Object.keys({ ...deciding.form, ...deciding.element }) as Decision["because"];
  // A preset has a colour of its own, unless the rule that names it gives another.
  if (effect && deciding.form !== deciding.element) looks.color = rules.find(({ when }) => when === deciding.form)?.color;
  return { ...looks, effect: effect === undefined ? composed : effect, element, facts, because, by: "rules" };
}

const formOf = (effect: string | null) => String(effect).split(".")[0];

/** The rules choose, then what is set on the item, then the hook. */
export function decide(action: ParsedAction): Decision {
  const decision = byRules(factsOf(action));
  const usualForm = formOf(decision.effect);
  const { off, effect, color, scale } = customOf(action.item) ?? {};
  if (off || effect) Object.assign(decision, { effect: off ? null : effect, color: undefined, by: "item" });
  if (effect) decision.scale = decision.intensity = undefined;
  const choice: Choice = {
    effect: decision.effect,
    color: color ?? decision.color,
    scale: scale ?? decision.scale,
    intensity: decision.intensity,
    prop: decision.prop,
  };
  if (!askHooks("choose", choice, action)) choice.effect = null;
  // A prop suits only the form that it was chosen for.
  if (choice.prop === decision.prop && formOf(choice.effect) !== usualForm) choice.prop = undefined;
  return { ...decision, ...choice, effect: choice.effect || null, by: choice.effect === decision.effect ? decision.by : "hook" };
}

/** The name of the effect that `act` would play, or null. It needs no tokens and changes nothing. */
export function choose(action: Action): string | null {
  return decide(readAction(action, "choose")).effect;
}
