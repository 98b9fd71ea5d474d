import { toPolygonTree } from "../../host/areas";
import { livePlaceable, toDocument, type PlaceableDocument } from "../../host/placeables";
import { parse } from "../../schema/parse";
import { optional } from "../../schema/structures";
import { tolerant } from "../../schema/tolerance";
import { area, type Area } from "../options/area";
import { FOUNDRY_AREA } from "../options/foundry";
import { SUBJECT } from "../options/settings";
import { placeOfAbsolute, sceneSource } from "./absolute";
import type { Place } from "./place";
import { placeOfPlain, type Surroundings } from "./relative";
import { Snapshot } from "../snapshot";

const tolerantArea = optional(tolerant(area, FOUNDRY_AREA));

function readArea(source: unknown, option = "area"): Area | undefined {
  return parse(tolerantArea, source, SUBJECT, [option]) ?? undefined;
}

/** An area as a script gave it. The script may change it in place, and a token or Region may move, so it is read on each use. */
export class LiveArea {
  private place: Place | undefined;
  private readonly contents = new Snapshot();
  private readonly context = new Snapshot();

  /** Undefined for what is no area. */
  static of(source: unknown): LiveArea | undefined {
    const parsed = readArea(source);
    return parsed && new LiveArea(source, "area", parsed);
  }

  /** Throws for a bad area. */
  constructor(
    readonly source: unknown,
    private readonly option = "area",
    private parsed: Area = parse(area, source, SUBJECT, [option]),
  ) {
    this.hasNewContents();
  }

  /** The token or other scene object that the area marks. */
  get document(): PlaceableDocument | undefined {
    return this.parsed.form === "scene" ? toDocument(sceneSource(this.parsed.source)) : undefined;
  }

  get isShapeData(): boolean {
    return this.parsed.form === "data" || this.parsed.form === "scene";
  }

  /** The same object for as long as nothing changed. */
  resolve(surroundings: Surroundings): Place | undefined {
    const isEdited = this.hasNewContents();
    if (isEdited) this.parsed = readArea(this.source, this.option) ?? this.parsed;
    const { parsed, context } = this;
    context.note(surroundings.unit);
    context.note(surroundings.anchored);
    if (parsed.form === "gridCone") context.note(surroundings.heading);
    if (parsed.form === "footprint") context.note(surroundings.placeable?.shape);
    if (parsed.form === "scene") this.noteSceneObject(sceneSource(parsed.source));
    if (context.hasChanged() || isEdited) {
      const isAbsolute = parsed.form === "scene" || parsed.form === "pixi" || parsed.form === "data";
      this.place = isAbsolute ? placeOfAbsolute(parsed) : placeOfPlain(parsed, surroundings);
    }
    return this.place;
  }

  private hasNewContents(): boolean {
    if (this.parsed.form !== "scene") this.contents.noteContents(this.source);
    return this.contents.hasChanged();
  }

  private noteSceneObject(source: object | undefined): void {
    const tree = toPolygonTree(source);
    const document = tree ? undefined : toDocument(source);
    const placeable = document && livePlaceable(document);
    this.context.note(tree ?? placeable?.shape);
    this.context.note(placeable?.x);
    this.context.note(placeable?.y);
  }
}
