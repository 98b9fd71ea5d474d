import { findComponent, type EffectData, type References } from "../effects";
import { livePlaceable, toDocument } from "../host/placeables";
import { meshOf } from "../host/token-mesh";
import { isInstance, isObject, ownValue } from "../math/objects";

/** Beside a reference, the key that says whether it was given as a placeable or as its mesh. */
const FORM = "#as";

function formOf(given: unknown): string | undefined {
  const document = isInstance(given) ? toDocument(given) : undefined;
  if (!document || given === (document as object)) return undefined;
  return given === document.object ? "object" : given === meshOf(document) ? "mesh" : undefined;
}

/** Every form of a token travels as its UUID, but Foundry's fields hand their component the form that the caller gave. */
export function withFormsNoted(references: References, { components }: EffectData): References {
  const schemas = Object.values(components ?? {}).map((data) => (isObject(data) ? findComponent(data.type)?.schema : undefined));
  if (!schemas.some((schema) => schema && Object.keys(schema.dataFields).length)) return references;
  const forms = Object.entries(references).map(([name, given]) => [name + FORM, formOf([given].flat()[0])]);
  return { ...references, ...(Object.fromEntries(forms.filter(([, form]) => form)) as References) };
}

/** The reverse, with this client's own objects. */
export function inTheirForms(references: References): References {
  const restore = (given: unknown, form: unknown): unknown => {
    if (Array.isArray(given)) return given.map((item) => restore(item, form));
    const document = toDocument(given);
    return (document && (form === "mesh" ? meshOf(document) : livePlaceable(document))) ?? given;
  };
  const named = Object.entries(references).filter(([name]) => !name.endsWith(FORM));
  return Object.fromEntries(
    named.map(([name, given]) => {
      const form = ownValue(references, name + FORM);
      return [name, form ? restore(given, form) : given];
    }),
  );
}
