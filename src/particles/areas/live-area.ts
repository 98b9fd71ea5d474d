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
  /** What else the place was worked out from. Only some forms need more than the first two. */
  private unit: number | undefined;
  private anchored = false;
  private context: Snapshot | undefined;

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
    const { parsed } = this;
    const { unit, anchored } = surroundings;
    if (this.hasNewContext(surroundings) || isEdited || unit !== this.unit || anchored !== this.anchored) {
      this.unit = unit;
      this.anchored = anchored;
      const isAbsolute = parsed.form === "scene" || parsed.form === "pixi" || parsed.form === "data";
      this.place = isAbsolute ? placeOfAbsolute(parsed) : placeOfPlain(parsed, surroundings);
    }
    return this.place;
  }

  private hasNewContents(): boolean {
    if (this.parsed.form !== "scene") this.contents.noteContents(this.source);
    return this.contents.hasChanged();
  }

  private hasNewContext({ heading, placeable }: Surroundings): boolean {
    const { parsed } = this;
    if (parsed.form !== "gridCone" && parsed.form !== "footprint" && parsed.form !== "scene") return false;
    const context = (this.context ??= new Snapshot());
    if (parsed.form === "scene") noteSceneObject(context, sceneSource(parsed.source));
    else context.note(parsed.form === "gridCone" ? heading : placeable?.shape);
    return context.hasChanged();
  }
}

function noteSceneObject(context: Snapshot, source: object | undefined): void {
  const tree = toPolygonTree(source);
  const document = tree ? undefined : toDocument(source);
  const placeable = document && livePlaceable(document);
  context.note(tree ?? placeable?.shape);
  context.note(placeable?.x);
  context.note(placeable?.y);
}
