import { EVERY_LEVEL, findLevel, levelAtElevation, levelOf, viewedLevelId } from "../host/levels";
import { elevationOf, toDocument } from "../host/placeables";
import { isObject, ownValue } from "../math/objects";
import { referencesIn, type EffectData } from "./inspect";
import type { References } from "./references/reference";

/** Where an effect lands says more about its level than where it comes from. */
const DECISIVE = ["area", "target", "origin"];

/** The level of the places that an effect uses, or else the viewed one. */
export function decideLevel(data: EffectData, references: References): string {
  const viewed = viewedLevelId();
  if (viewed === undefined) return EVERY_LEVEL;
  const levelFor = (name: string) => levelOfPlace(ownValue(references, name), viewed);
  if (Object.keys(references).every((name) => (levelFor(name) ?? viewed) === viewed)) return viewed;
  const used = referencesIn(data);
  return [...DECISIVE.filter((name) => used.includes(name)), ...used].map(levelFor).find(Boolean) ?? viewed;
}

function levelOfPlace(given: unknown, viewed: string): string | undefined {
  if (Array.isArray(given)) return levelOfPlace(given[0], viewed);
  const document = toDocument(given);
  if (document) return levelOf(document) ?? levelAtElevation(elevationOf(document), { level: viewed });
  if (!isObject(given)) return undefined;
  const { level, elevation } = given;
  return findLevel(level) ?? (typeof elevation === "number" ? levelAtElevation(elevation, { level: viewed }) : undefined);
}
