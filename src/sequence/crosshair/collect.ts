import * as v from "valibot";
import { polygonsOfShape } from "../../effects/areas/source";
import { PLACED_TYPES } from "../../host/documents";
import { canSee, livePlaceable, type Placeable, type PlaceableDocument } from "../../host/placeables";
import { sceneDocuments } from "../../host/selection";
import { isTemplateData, shapeOfTemplate, type TemplateData } from "../../host/templates";
import { isObject, isPlainObject } from "../../math/objects";
import { covers } from "../../math/outlines";
import { shapeData } from "../../particles/options/shape-data";
import { callback, choice, live } from "../../schema/kinds";
import { parse } from "../../schema/parse";
import { oneOrMany, optional, options } from "../../schema/structures";

type Placed = TemplateData | { document: TemplateData };
type Filter = (object: Placeable, crosshair: TemplateData, shape: { contains(x: number, y: number): boolean }) => boolean;
type Types<Names> = Names | { types?: Names; filterMethod?: Filter };

const schema = options({
  crosshair: live<TemplateData>("Sequence.Takes.Crosshair", isTemplateData),
  types: optional(oneOrMany(choice(PLACED_TYPES)), "Token"),
  filterMethod: optional(callback<Filter>()),
});

const holdsCenter: Filter = ({ center }, _crosshair, shape) => shape.contains(center.x, center.y);

/** The documents whose centres lie within a crosshair, of those that this user can see. A list of types gives them by type. */
export function collect(crosshair: Placed, types?: Types<string>, filterMethod?: Filter): PlaceableDocument[];
export function collect(crosshair: Placed, types: Types<string[]>, filterMethod?: Filter): Record<string, PlaceableDocument[]>;
export function collect(given: Placed, types?: Types<string | string[]>, filterMethod?: Filter) {
  const asked = isPlainObject(types) ? types : { types, filterMethod };
  const read = parse(schema, { ...asked, crosshair: isObject(given) && "document" in given ? given.document : given }, "collect");
  const polygons = read.crosshair.distance ? polygonsOfShape(v.parse(shapeData, shapeOfTemplate(read.crosshair))) : [];
  const shape = { contains: (x: number, y: number) => covers(polygons, { x, y }) };
  const found = read.types.map((type) =>
    sceneDocuments(type).filter((document) => {
      const object = livePlaceable(document);
      return object && canSee(document) && (read.filterMethod ?? holdsCenter)(object, read.crosshair, shape);
    }),
  );
  return Array.isArray(asked.types) ? Object.fromEntries(read.types.map((type, index) => [type, found[index]])) : found[0];
}
