import { inspectEffect, isEndless, type EffectData, type References } from "../effects";
import { OUTCOMES } from "../effects/paths/aim";
import { toDocument } from "../host/placeables";
import { isObject, isPlainObject } from "../math/objects";
import { choice, live } from "../schema/kinds";
import { parse } from "../schema/parse";
import { list, optional, options } from "../schema/structures";
import { refusal } from "../table/refusal";
import { dataOf } from "../table/source";
import type { ActionPlace, ParsedAction } from "./action";
import type { Decision } from "./choose";

/** One effect, and the references of each time that it plays. */
export interface Staging {
  effect: string;
  plays: References[];
  isEndless: boolean;
}

interface Target {
  token: ActionPlace;
  outcome?: string | null;
}

const isPoint = (given: unknown) => isObject(given) && Number.isFinite(given.x) && Number.isFinite(given.y);
const place = live<ActionPlace>("Systems.Takes.Place", (given) => toDocument(given) !== undefined || isPoint(given));
const placesSchema = options({
  origin: place,
  targets: list(options({ token: place, outcome: optional(choice(OUTCOMES)) })),
});

export interface Places {
  origin: ActionPlace;
  targets: Target[];
}

export function placesOf({ origin, targets }: ParsedAction): Places {
  const isMany = typeof targets === "object" && targets !== null && Symbol.iterator in targets;
  const all = isMany ? [...(targets as Iterable<unknown>)] : [targets];
  const listed = all
    .filter((one) => one != null)
    .map((one) => (isPlainObject(one) && ("token" in one || "outcome" in one) ? one : { token: one }));
  return parse(placesSchema, { origin, targets: listed }, "act");
}

function isSame(a: ActionPlace, b: ActionPlace): boolean {
  return (toDocument(a) ?? a) === (toDocument(b) ?? b);
}

/** Decides where an effect plays, and how often. Throws if it needs a target that it does not have. */
export function stage(effect: string, decision: Decision, { origin, targets }: Places, area: unknown): Staging {
  const { color, scale, intensity, prop: weapon, facts, element } = decision;
  const looks = Object.fromEntries(Object.entries({ color, scale, intensity, weapon }).filter(([, value]) => value != null));
  const has = (key: keyof typeof facts, ...words: string[]) => words.some((word) => [facts[key]].flat().includes(word));
  const data: EffectData = dataOf(effect);
  const { references, required } = inspectEffect(data);
  const at = (target: unknown, more = {}) => ({ ...looks, origin, target, ...more });
  const staged = (plays: References[]) => ({ effect, plays, isEndless: isEndless(data, plays[0]) });
  const others = targets.filter(({ token }) => !isSame(token, origin));
  const isAimed = has("shape", "cone", "line", "wall");

  if (area && references.includes("area")) return staged([at(origin, { area })]);
  if (area && toDocument(area) && !(isAimed && others.length)) return staged([at(area)]);
  if (effect.startsWith("cast.") || has("shape", "emanation") || (has("delivery", "self") && !isAimed))
    return staged([at(origin)]);

  const travels = isAimed || (required.includes("origin") && required.includes("target"));
  const reached = (travels ? others : targets).map(({ token, outcome }) => at(token, outcome ? { outcome } : {}));
  if (reached.length) return staged(references.includes("area") ? reached.slice(0, 1) : reached);
  // With nobody targeted, what helps or lasts stays on the caster, and other magic is only seen being cast.
  const harms = [facts.damage].flat().length > 0 && element !== "healing";
  if (!travels && !(harms && effect.startsWith("hit."))) return staged([at(origin)]);
  if (!element || [facts.weapon].flat().length) throw refusal("noTarget");
  return { effect: `cast.${element}`, plays: [at(origin)], isEndless: false };
}
