import * as v from "valibot";
import { findComponent, isReference } from "../../effects";
import { EFFECT_VERSION, READABLE_VERSIONS } from "../../effects/constants";
import { isObject, type PlainObject } from "../../math/objects";
import { generatorEntries } from "../../particles/options/schema";
import { descriptionOf } from "../../schema/describe";
import { inspect } from "../../schema/parse";
import { failure, holderOf, type Notes } from "./notes";

/** Effect data from an effect, one component or a generator's options. */
export function fromOwn(data: PlainObject, notes: Notes): PlainObject {
  const version = Number(data.version ?? EFFECT_VERSION);
  // Other files have versions too.
  const isOurs = "components" in data || Object.keys(data).every((key) => key === "version" || key === "name");
  if (isOurs && Number.isInteger(version) && version > EFFECT_VERSION) throw failure("Newer", { version, known: EFFECT_VERSION });
  const effect =
    "components" in data ? data : { components: { particles: findComponent(data.type) ? data : atTarget(data, notes) } };
  if (isObject(effect.components)) Object.values(effect.components).filter(isObject).forEach(unquote);
  return { version, ...effect, ...(READABLE_VERSIONS.some((known) => known === version) && { version }) };
}

function atTarget(options: PlainObject, notes: Notes): PlainObject {
  const keys = Object.keys(options);
  const known = keys.filter((key) => Object.hasOwn(generatorEntries, key));
  if (known.length < 2 || known.length <= keys.length / 2) throw failure("Unrelated");
  const { duration, ...config } = options;
  const { anchor, area, mode = (config.density ?? config.viewPadding) == null ? "effect" : "ambient" } = config;
  if (/ambient/i.test(mode as string)) config.mode = "ambient";
  // Without an anchor, an area's numbers are a place on the scene that it was made for.
  else if (anchor == null && area != null && (!isObject(area) || area.type || area.from || area.points || area.path)) {
    notes.warn("FixedArea", "area");
  } else if (!isReference(anchor)) {
    if (anchor != null) notes.warn("Moved", "anchor");
    else if (isObject(area) && (Number(area.x) || Number(area.y))) {
      notes.warn("Moved", "area");
      config.area = { ...area, x: 0 - Number(area.width ?? 0) / 2, y: 0 - Number(area.height ?? 0) / 2 };
    }
    config.anchor = { reference: "target" };
  }
  return { type: "particleGenerator", ...(duration != null && { duration }), config };
}

/** Turns quoted numbers and booleans into plain ones, as forms and scripts expect them. */
function unquote(component: PlainObject): void {
  const type = findComponent(component.type);
  if (!type) return;
  inspect(type.schema, component, {
    isPending: isReference,
    visit(schema, value, path) {
      const isNumberOrBoolean = /^(number|boolean)$/.test(descriptionOf(schema).kind ?? "");
      if (typeof value !== "string" || !isNumberOrBoolean || !v.is(schema, value)) return;
      holderOf(component, path)[path[path.length - 1]] = /^(true|false)$/.test(value) ? value === "true" : Number(value);
    },
  });
}
