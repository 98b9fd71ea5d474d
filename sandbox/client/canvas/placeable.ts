import { Container, Point, Rectangle } from "pixi.js";
import type { Data } from "../../common/objects";
import type { DocumentName } from "../../common/schema";
import type { CanvasDocument } from "../documents/placed";
import { Hooks } from "../hooks";

export class PlaceableObject<Doc extends CanvasDocument = CanvasDocument> extends Container {
  controlled = false;

  constructor(readonly document: Doc) {
    super();
  }

  get id(): string {
    return this.document.id;
  }

  get scene() {
    return this.document.parent;
  }

  get layer(): PlaceablesLayer {
    return this.document.layer!;
  }

  get isOwner(): boolean {
    return this.document.isOwner;
  }

  get bounds(): Rectangle {
    return new Rectangle(this.x, this.y, 0, 0);
  }

  get center(): Point {
    const { x, y, width, height } = this.bounds;
    return new Point(x + width / 2, y + height / 2);
  }

  async draw(): Promise<this> {
    this.refresh();
    Hooks.callAll(`draw${this.document.documentName}`, this);
    return this;
  }

  refresh(): this {
    this._refresh();
    Hooks.callAll(`refresh${this.document.documentName}`, this, {});
    return this;
  }

  control({ releaseOthers = true } = {}): boolean {
    if (releaseOthers) for (const other of this.layer.controlled) if (other !== this) other.release();
    if (this.isOwner) this.setControlled(true);
    return this.controlled;
  }

  release(): boolean {
    this.setControlled(false);
    return true;
  }

  override destroy(): void {
    if (this.destroyed) return;
    Hooks.callAll(`destroy${this.document.documentName}`, this);
    super.destroy({ children: true });
  }

  _onUpdate(_changed: Data, _options: Data): void {
    this.refresh();
  }

  protected _refresh(): void {}

  protected setControlled(controlled: boolean): void {
    if (this.controlled === controlled) return;
    this.controlled = controlled;
    this.refresh();
    Hooks.callAll(`control${this.document.documentName}`, this, controlled);
  }
}

export class PlaceablesLayer<Placeable extends PlaceableObject = PlaceableObject> extends Container {
  private readonly byId = new Map<string, Placeable>();
  private drawn = false;

  constructor(
    readonly documentName: DocumentName,
    private readonly placeableClass: new (document: never) => Placeable,
  ) {
    super();
  }

  get placeables(): Placeable[] {
    return [...this.byId.values()];
  }

  get controlled(): Placeable[] {
    return this.placeables.filter((object) => object.controlled);
  }

  get(id: string): Placeable | undefined {
    return this.byId.get(id);
  }

  releaseAll(): number {
    return this.controlled.map((object) => object.release()).length;
  }

  draw(): void {
    this.drawn = true;
    for (const document of canvas.scene!.getEmbeddedCollection(this.documentName)) this.match(document as CanvasDocument);
  }

  tearDown(): void {
    this.drawn = false;
    for (const { document } of this.placeables) this.remove(document);
  }

  /** Gives a document an object, or takes it away, to match the viewed scene and level. */
  match(document: CanvasDocument): void {
    if (!this.drawn || !document.parent.isView) return;
    if (!document.onViewedLevel) return this.remove(document);
    if (this.byId.has(document.id)) return;
    const object = this.addChild(new this.placeableClass(document as never));
    this.byId.set(document.id, object);
    canvas.track(object.draw());
  }

  remove(document: CanvasDocument): void {
    const { object } = document;
    if (!object) return;
    object.release();
    this.byId.delete(document.id);
    object.destroy();
  }
}
