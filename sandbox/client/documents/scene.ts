import { Rectangle } from "pixi.js";
import type { Data } from "../../common/objects";
import { DOCUMENT_TYPES, EMBEDDED_NAMES, type DocumentName } from "../../common/schema";
import { createGrid, type BaseGrid, type GridData } from "../geometry/grid";
import { Collection } from "../collection";
import { isV14 } from "../options";
import { Color } from "../utils";
import { collectionOf, documentClassOf } from "./backend";
import { Document, type Operation } from "./document";
import type { Level, TokenDocument } from "./placed";

const REDRAWING_FIELDS = ["width", "height", "padding", "grid", "background"];
const embeddedNames = EMBEDDED_NAMES.filter((name) => isV14 || name !== "Level");

export class Scene extends Document {
  static override documentName = "Scene" as const;

  declare name: string;
  declare active: boolean;
  declare width: number;
  declare height: number;
  declare padding: number;
  declare backgroundColor: Color;
  declare background: { src: string | null };
  declare initial: Record<"x" | "y" | "scale", number | null>;
  declare tokenVision: boolean;
  declare weather: string;
  declare environment: { darknessLevel: number; globalLight: { enabled: boolean } };
  declare grid: BaseGrid;
  declare dimensions: ReturnType<Scene["getDimensions"]>;
  declare tokens: Collection<TokenDocument>;
  declare levels?: Collection<Level>;

  constructor(data: Data = {}, operation: Operation = {}) {
    super(data, operation);
    for (const name of embeddedNames) {
      const { collection } = DOCUMENT_TYPES[name];
      const documents = new Collection<Document>();
      Reflect.set(this, collection, documents);
      for (const source of this._source[collection] as Data[])
        documents.set(String(source._id), new (documentClassOf(name))(source, { parent: this }));
    }
  }

  get isView(): boolean {
    return canvas.scene === this;
  }

  override prepareData(): void {
    this.backgroundColor = Color.from(this._source.backgroundColor);
    this.grid = createGrid(this._source.grid as GridData);
    this.dimensions = this.getDimensions();
  }

  getDimensions() {
    const { width: sceneWidth, height: sceneHeight, grid } = this;
    const { width, height, x, y, rows, columns } = grid.calculateDimensions(sceneWidth, sceneHeight, this.padding);
    return {
      ...{ width, height, rows, columns, sceneX: x, sceneY: y, sceneWidth, sceneHeight },
      rect: new Rectangle(0, 0, width, height),
      sceneRect: new Rectangle(x, y, sceneWidth, sceneHeight),
      size: grid.size,
      distance: grid.distance,
      distancePixels: grid.size / grid.distance,
      ratio: sceneWidth / sceneHeight,
      maxR: Math.hypot(width, height),
    };
  }

  /** V14 takes the id of the level to view. */
  async view({ level }: { level?: string } = {}): Promise<this> {
    await canvas.show(this, level);
    return this;
  }

  async activate(): Promise<this> {
    await this.update({ active: true });
    return this.view();
  }

  getEmbeddedCollection(name: DocumentName): Collection<Document> {
    return collectionOf(checkedName(name), this);
  }

  getEmbeddedDocument(name: DocumentName, id: string): Document | undefined {
    return this.getEmbeddedCollection(name).get(id);
  }

  async createEmbeddedDocuments(name: DocumentName, data: Data[], operation: Operation = {}): Promise<Document[]> {
    const created = await documentClassOf(checkedName(name)).createDocuments(data, { ...operation, parent: this });
    await canvas.settled();
    return created;
  }

  async updateEmbeddedDocuments(name: DocumentName, updates: Data[], operation: Operation = {}): Promise<Document[]> {
    return documentClassOf(checkedName(name)).updateDocuments(updates, { ...operation, parent: this });
  }

  async deleteEmbeddedDocuments(name: DocumentName, ids: string[], operation: Operation = {}): Promise<Document[]> {
    return documentClassOf(checkedName(name)).deleteDocuments(ids, { ...operation, parent: this });
  }

  override toObject(): Data {
    const embedded = embeddedNames.map((name) => [
      DOCUMENT_TYPES[name].collection,
      collectionOf(name, this).map((document) => document.toObject()),
    ]);
    return { ...super.toObject(), ...Object.fromEntries(embedded) };
  }

  override _onCreate(): void {
    if (this.active) void canvas.show(this);
  }

  override _onUpdate(changed: Data, options: Data): void {
    if (changed.active === true) void canvas.show(this);
    else if (!this.isView) return;
    else if (changed.active === false && !options.replaced) void canvas.show(null);
    else if (REDRAWING_FIELDS.some((field) => field in changed)) void canvas.draw();
    else if ("tokenVision" in changed || "environment" in changed || "backgroundColor" in changed) canvas.refreshEnvironment();
    if ("weather" in changed && this.isView && canvas.ready)
      canvas.weather.initializeEffects(CONFIG.weatherEffects[this.weather]);
  }

  override _onDelete(): void {
    if (this.isView) void canvas.show(null);
  }
}

function checkedName(name: DocumentName): DocumentName {
  if (embeddedNames.includes(name)) return name;
  throw new Error(`${name} is not a valid embedded Document within the Scene Document. Use ${embeddedNames.join(", ")}.`);
}
