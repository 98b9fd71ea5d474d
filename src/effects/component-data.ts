import { isSceneUuid, toDocument } from "../host/placeables";
import { text } from "../host/text";
import { isPlainObject, ownValue, type PlainObject } from "../math/objects";
import { pixelsPer, UNITS } from "../runtime/units";
import { formatPath, type Path } from "../schema/error";
import { read } from "../schema/parse";
import { inspectComponent, type ComponentSchema, type EffectFile } from "./component-schema";
import { MAX_PIECES } from "./constants";
import type { ComponentContext } from "./context";
import { faultAt } from "./copy";
import { countPieces } from "./pieces";
import { resolveField } from "./references/fields";
import type { Mark, Resolver } from "./references/resolver";

/** Fills in a component's references and checks the result. Notes in `context` what the data says about tokens. */
export function resolveData(
  schema: ComponentSchema,
  written: PlainObject,
  resolver: Resolver,
  context: ComponentContext,
): { data: PlainObject; files: EffectFile[] } {
  const path = ["components", context.name];
  const writtenUnits = (isPlainObject(written.config) ? written.config.units : undefined) ?? written.units;
  const units = String(resolver.resolve(writtenUnits, [...path, "units"])).toLowerCase();
  // Data that is resolved a second time no longer shows where its numbers came from.
  const marks: Mark[] = context.marks.map((mark) => ({ ...mark, path: [...path, ...mark.path] }));
  const pixelsPerUnit = pixelsPer(UNITS.find((known) => known === units) ?? "px");
  const scope = { pixelsPerUnit, marks };
  const resolveKey = ([key, value]: [string, unknown]) => {
    const [field, at] = [ownValue(schema.dataFields, key), [...path, key]];
    return [key, field ? resolveField(field, value, at, resolver, scope) : resolver.resolve(value, at, scope)];
  };
  let resolved = Object.fromEntries(Object.entries(written).map(resolveKey)) as PlainObject;
  // Before the data is parsed, since a place without an elevation lies on the floor of the component's level.
  const learn = () =>
    context.learn(
      resolved,
      marks.map((mark) => ({ ...mark, path: mark.path.slice(path.length) })),
    );
  learn();
  checkPieces(resolved, context);
  const visit = (_node: unknown, value: unknown, at: Path) => {
    const document = isSceneUuid(value) ? toDocument(value) : undefined;
    if (document) marks.push({ path: at, document });
  };
  let files: EffectFile[] = [];
  const { input, output: data } = read(schema, resolved, "VFXEffect", (given, hasPassed) => {
    const found = inspectComponent(schema, given, path, { visit, hasPassed });
    files = found.files;
    return found;
  });
  resolved = input;
  for (const file of files) checkFile(file, context);
  learn();
  return { data, files };
}

/** Before the data is parsed, as that already lays out its areas. */
function checkPieces(resolved: PlainObject, { name, playback }: ComponentContext): void {
  if (playback.pieces.note(name, countPieces(resolved)) <= MAX_PIECES) return;
  const path = ["components", name];
  throw faultAt(path, text("Effects.Errors.TooManyPieces", { option: formatPath(path), max: MAX_PIECES }));
}

/** Throws where the play option `allowFile` refuses it. */
export function checkFile({ src, kind, path }: EffectFile, { playback }: ComponentContext): void {
  const { allowFile } = playback.options;
  if (allowFile && !allowFile(src, kind))
    throw faultAt(path, text("Effects.Errors.FileRefused", { option: formatPath(path), src }));
}
