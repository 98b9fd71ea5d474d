import { inspectEffect, VFXEffect, type EffectData } from "../../effects";
import { EFFECT_VERSION } from "../../effects/constants";
import { isPlainObject, type PlainObject } from "../../math/objects";
import { textOf } from "./decode";
import { fromFlux, isFlux } from "./flux/convert";
import { failure, LARGEST, Notes } from "./notes";
import { fromOwn } from "./own";
import { parseText } from "./parse-text";
import { fromPixi, isPixi } from "./pixi/convert";
import { toPlain } from "./plain";

export interface Imported {
  effect: EffectData;
  /** What could not be carried over, each by its name. */
  warnings: string[];
}

export async function convert(input: unknown): Promise<Imported> {
  const notes = new Notes();
  const source = await textOf(input, () => notes.warn("Encoding"));
  if (source === undefined && (typeof input !== "object" || !input)) throw failure("Input");
  const data = source !== undefined ? parseText(source) : input instanceof VFXEffect ? input.toObject() : input;
  if (!isPlainObject(data)) throw failure("Unrelated");

  const fromOther = "components" in data ? undefined : isFlux(data) ? fromFlux : isPixi(data) ? fromPixi : undefined;
  const plain = toPlain(data, notes, fromOther && LARGEST) as PlainObject;
  const effect = (fromOther ? effectOf(await fromOther(plain, notes), notes) : fromOwn(plain, notes)) as unknown as EffectData;
  notes.sift(effect, () => inspectEffect(effect));
  for (const { message } of inspectEffect(effect).unknownTypes) notes.warnings.add(message);
  return { effect, warnings: [...notes.warnings] };
}

function effectOf(generators: object[], notes: Notes): PlainObject {
  const components = generators.map((generator, index) => {
    const config = { anchor: { reference: "target" }, ...(toPlain(generator, notes, LARGEST) as object) };
    return [`particles${index ? index + 1 : ""}`, { type: "particleGenerator", config }] as const;
  });
  // Converting units leaves tails such as 300.00000000000006.
  const tidy = (_key: string, value: unknown) => (typeof value === "number" ? Number(value.toPrecision(10)) : value);
  return JSON.parse(JSON.stringify({ version: EFFECT_VERSION, components: Object.fromEntries(components) }, tidy)) as PlainObject;
}
