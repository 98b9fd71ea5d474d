import type { Rectangle } from "pixi.js";
import * as v from "valibot";
import { warnOnce } from "../../host/log";
import { PIXI } from "../../host/pixi";
import { text } from "../../host/text";
import type { Rect } from "../../math/geometry";
import { inspect, read, report } from "../../schema/parse";
import { generatorEntries, generatorSchema, type GeneratorInput, type ParsedOptions } from "./schema";

export const SUBJECT = "ParticleGenerator";
export const DEFAULT_SPAWN_RATE = 300;
/** The frame rate that the older `perFrame` is counted at. */
export const FRAMES_PER_SECOND = 60;

type Option = keyof typeof generatorEntries;

/** Options with two spellings, or whose default depends on others. */
const FOLDED = [
  "manual",
  "perFrame",
  "viewPadding",
  "newlyVisible",
  "randomizeAgeInPadding",
  "rotationSpeed",
  "constraintMode",
  "constraintArea",
  "restitution",
  "constraints",
  "clip",
  "area",
] as const;

/**
 * A generator's options in their one internal form. Scripts may change `viewport`, `constraints`, `clip` and their own
 * anchors and areas in place, as they do with Foundry's, so those are read on every frame.
 */
export interface Settings extends Omit<ParsedOptions, (typeof FOLDED)[number]> {
  manual: boolean;
  /** `count: null`: a stream that only its rate limits. */
  isUncapped: boolean;
  viewport: { padding: number; newlyVisible: boolean; randomizeAgeInPadding: boolean };
  constraints: {
    mode: NonNullable<ParsedOptions["constraintMode"]>;
    area: "budget" | "view" | "world" | Rect | null;
    restitution: number;
  };
  clip: { enabled: boolean; rect: Rectangle | null };
  /** The options as they were given. */
  source: GeneratorInput;
  /** Rises with each `changeSettings`. */
  revision: number;
}

/** With every key, in one order, all settings have one layout, and the JavaScript engine reads them several times faster. */
const BLANK = Object.fromEntries(Object.keys(generatorEntries).map((key) => [key, undefined]));

export function createSettings(given: GeneratorInput): Settings {
  const { input, output: parsed } = read(generatorSchema, given, SUBJECT);
  const ambient = parsed.mode === "ambient";
  const constraintMode = parsed.constraintMode ?? parsed.constraints?.mode ?? (ambient ? "kill" : "none");
  const settings: Settings = {
    ...BLANK,
    ...parsed,
    manual: !ambient && parsed.spawnRate == null && !parsed.emission,
    isUncapped: input.count === null,
    viewport: { padding: 0, newlyVisible: true, randomizeAgeInPadding: true },
    constraints: { mode: constraintMode, area: ambient && constraintMode !== "none" ? "budget" : null, restitution: 1 },
    clip: { enabled: ambient, rect: null },
    source: { ...input },
    revision: 0,
  };
  fold(settings, parsed);
  warnOfIdleOptions(input);
  return settings;
}

/** Changes just the given options. An error changes nothing, and `check` may throw one too. */
export function changeSettings(
  settings: Settings,
  written: GeneratorInput,
  check: (parsed: Partial<ParsedOptions>) => void,
): void {
  const found = inspect(generatorSchema, written);
  report(SUBJECT, found);
  const changes = found.mended as GeneratorInput;
  const given = (Object.keys(changes) as Option[]).filter(
    (key) => Object.hasOwn(generatorEntries, key) && changes[key] !== undefined,
  );
  const parsed: Partial<ParsedOptions> = Object.fromEntries(
    given.map((key) => [key, v.parse(generatorEntries[key], changes[key])]),
  );
  check(parsed);
  settings.revision++;
  const { rotation } = settings;
  for (const key of given) {
    Object.assign(settings.source, { [key]: changes[key] });
    if (!(FOLDED as readonly string[]).includes(key)) Object.assign(settings, { [key]: parsed[key] });
  }
  // By itself, null resets the count as it does any option.
  if (changes.count !== undefined) settings.isUncapped = changes.count === null && changes.spawnRate != null;
  if (changes.clip === null) settings.clip = { enabled: settings.mode === "ambient", rect: null };
  if (changes.rotation) settings.rotation.speed ??= rotation.speed;
  fold(settings, parsed);
}

/** Warns of options that are valid but cannot have the effect that their author wants. */
function warnOfIdleOptions({ mode, area, spawnRate, count, emission, manual }: GeneratorInput): void {
  if (area != null && mode?.toLowerCase() !== "effect") warnOnce(`${SUBJECT}: ${text("Warnings.AreaInAmbient")}`);
  if (spawnRate && count === undefined && !emission && !manual && mode === "effect")
    warnOnce(`${SUBJECT}: ${text("Warnings.NoCount")}`);
}

function fold(settings: Settings, parsed: Partial<ParsedOptions>): void {
  const { viewport, constraints, clip, rotation } = settings;
  settings.manual = parsed.manual ?? settings.manual;
  if (parsed.spawnRate == null && parsed.perFrame != null) settings.spawnRate = parsed.perFrame * FRAMES_PER_SECOND;
  rotation.speed = parsed.rotation?.speed ?? parsed.rotationSpeed ?? rotation.speed;
  viewport.padding = parsed.viewPadding ?? viewport.padding;
  viewport.newlyVisible = parsed.newlyVisible ?? viewport.newlyVisible;
  viewport.randomizeAgeInPadding = parsed.randomizeAgeInPadding ?? viewport.randomizeAgeInPadding;
  constraints.mode = parsed.constraintMode ?? parsed.constraints?.mode ?? constraints.mode;
  constraints.area = parsed.constraintArea ?? parsed.constraints?.area ?? constraints.area;
  constraints.restitution = parsed.restitution ?? parsed.constraints?.restitution ?? constraints.restitution;
  if (parsed.clip) {
    const { enabled, rect } = parsed.clip;
    clip.enabled = enabled ?? (rect ? true : settings.mode === "ambient");
    clip.rect = rect ? new PIXI.Rectangle(rect.x, rect.y, rect.width, rect.height) : null;
  }
}
