import * as v from "valibot";
import { isPlainObject, type PlainObject } from "../../math/objects";
import { generatorEntries } from "../../particles/options/schema";
import type { AnyComponent } from "../component";
import { generatorOptions, VFXParticleGeneratorComponent } from "../components/particle-generator";
import { Place } from "../place";
import { isReference } from "../references/reference";

/** Living particles keep what they were born with, so a change would be slow to show among those that live longer. */
const LONGEST_LIFE_MS = 2000;

/** The options that reach a generator as they are written. */
const PLAIN_OPTIONS = new Set(
  `tint alpha size scale material spawnRate density count velocity rotation gravity drag drift turbulence orbit stretch
  viewMargin direction area anchor`.split(/\s+/),
);

/** A point without a token counts, since it travels as plain numbers. */
function isPlain(value: unknown): boolean {
  return !(value instanceof Place) && !(isPlainObject(value) && ("elevation" in value || "sort" in value));
}

/** Gives a running generator the options of its successor. False, with nothing changed, where that cannot be done. */
export function changeInPlace(running: AnyComponent, successor: AnyComponent, isAffected: (data: unknown) => boolean): boolean {
  if (!(running instanceof VFXParticleGeneratorComponent) || !running.generator || !running.endless) return false;
  const { config, ...beside } = running.toObject();
  if (isReference(config)) return false;
  const written = [beside, config ?? {}].flatMap((part) => Object.entries(part as PlainObject));
  const keys = written.filter(([, value]) => isAffected(value)).map(([key]) => key);
  const [before, after] = [running, successor].map(({ context }) => generatorOptions(context.resolved));
  const isAllowed = (key: string) =>
    PLAIN_OPTIONS.has(key) && [before, after].every((all) => all[key] != null && isPlain(all[key]));
  // The rule for secrets is tied to the tokens that a component began with.
  const [known, marked] = [running, successor].map(({ context }) =>
    context
      .marked()
      .map(({ uuid }) => uuid)
      .join(),
  );
  if (!keys.every(isAllowed) || known !== marked) return false;
  if (v.parse(generatorEntries.lifetime, before.lifetime).max > LONGEST_LIFE_MS) return false;
  running.generator.configure(Object.fromEntries(keys.map((key) => [key, after[key]])));
  running.context.resolved = successor.context.resolved;
  return true;
}
