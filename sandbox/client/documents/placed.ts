import type { Data } from "../../common/objects";
import type { Point } from "../geometry/shapes";
import type { PlaceableObject, PlaceablesLayer } from "../canvas/placeable";
import { edgesOf, forgetEdges, type CanvasEdges } from "../geometry/edges";
import { isV14 } from "../options";
import { Color } from "../utils";
import { Document } from "./document";
import { announceCrossings } from "./region-events";
import type { Scene } from "./scene";

export interface TextureData extends Record<"scaleX" | "scaleY" | "anchorX" | "anchorY", number> {
  src: string | null;
  tint: Color;
}

/** A document that has an object on the canvas while its scene is viewed. */
export class CanvasDocument extends Document {
  declare readonly parent: Scene;
  declare levels?: Set<string>;

  get layer(): PlaceablesLayer | undefined {
    return canvas.getLayerByEmbeddedName(this.documentName);
  }

  get object(): PlaceableObject | null {
    const object = this.layer?.get(this.id);
    return object?.document === this ? object : null;
  }

  get rendered(): boolean {
    return this.object !== null;
  }

  override prepareData(): void {
    if (this.levels) this.levels = new Set(this.levels);
  }

  /** Whether it belongs on the viewed level. A document that names no levels is on all of them. */
  get onViewedLevel(): boolean {
    return !canvas.level || !this.levels?.size || this.levels.has(canvas.level.id);
  }

  override _onCreate(): void {
    this.layer?.match(this);
  }

  override _onUpdate(changed: Data, options: Data): void {
    const { object } = this;
    this.layer?.match(this);
    if (object && !object.destroyed) object._onUpdate(changed, options);
  }

  override _onDelete(): void {
    this.layer?.remove(this);
  }
}

export class SpriteDocument extends CanvasDocument {
  declare x: number;
  declare y: number;
  declare width: number;
  declare height: number;
  declare elevation: number;
  declare sort: number;
  declare rotation: number;
  declare lockRotation?: boolean;
  declare alpha: number;
  declare hidden: boolean;
  declare texture: TextureData;

  override prepareData(): void {
    super.prepareData();
    this.texture = { ...this.texture, tint: Color.from(this.texture.tint) };
  }
}

export class TileDocument extends SpriteDocument {
  static override documentName = "Tile" as const;

  declare restrictions: { light: boolean; weather: boolean };
  declare occlusion: { mode?: number; modes?: Set<number>; alpha: number };

  /** V13 has one `mode`, and V14 a set of `modes`, to which it migrates the old field. */
  override prepareData(): void {
    super.prepareData();
    const { mode, modes = [], alpha } = this.occlusion;
    const all = [...modes, mode ?? 0].filter(Boolean);
    this.occlusion = isV14 ? { modes: new Set(all), alpha } : { mode: all[0] ?? 0, alpha };
  }
}

export class TokenDocument extends SpriteDocument {
  static override documentName = "Token" as const;

  declare name: string;
  declare actorId: string | null;
  declare sight: { enabled: boolean; range: number | null; angle: number };
  declare level?: string;

  get actor(): Document | null {
    return game.actors.get(this.actorId ?? "") ?? null;
  }

  /** Where it was stored before its latest change, and where it is stored now. */
  declare private way?: (Point & { elevation: number })[];

  override prepareData(): void {
    super.prepareData();
    const now = { x: this.x, y: this.y, elevation: this.elevation };
    Object.defineProperty(this, "way", { value: [this.way?.[1] ?? now, now], configurable: true });
  }

  /** Every client hears of a move at once, whatever scene it views. */
  override _onUpdate(changed: Data, options: Data): void {
    const [from, to] = this.way!;
    super._onUpdate(changed, options);
    if (["x", "y", "elevation"].some((key) => key in changed)) announceCrossings(this, from, to, "Move");
  }

  override get onViewedLevel(): boolean {
    const { level } = canvas;
    const own = this.parent.levels?.get(this.level!) ?? this.parent.levels?.contents[0];
    return !level || own === level || level.visibility.levels.has(this.level!);
  }

  getSize(): { width: number; height: number } {
    const { sizeX, sizeY } = this.parent.grid;
    return { width: this.width * sizeX, height: this.height * sizeY };
  }

  getSnappedPosition({ x, y }: Point = this): Point & { elevation: number } {
    const { grid } = this.parent;
    const corner = grid.getTopLeftPoint({ x: x + grid.sizeX / 2, y: y + grid.sizeY / 2 });
    return { ...(grid.isGridless ? { x, y } : corner), elevation: this.elevation };
  }

  /** To one waypoint. The action "displace" jumps there. */
  async move({ action, ...waypoint }: Partial<Point> & { action?: string }): Promise<boolean> {
    return Boolean(await this.update(waypoint, action === "displace" ? { animate: false } : {}));
  }

  getCenterPoint(): Point & { elevation: number } {
    const { width, height } = this.getSize();
    return { x: this.x + width / 2, y: this.y + height / 2, elevation: this.elevation };
  }
}

export class WallDocument extends CanvasDocument {
  static override documentName = "Wall" as const;

  declare c: [number, number, number, number];
  declare move: number;
  declare sight: number;
  declare light: number;
  declare sound: number;
  declare dir: number;
  declare door: number;
  declare ds: number;
  declare threshold: Record<string, number | boolean | null>;

  override prepareData(): void {
    super.prepareData();
    this.markChanged();
  }

  override _onDelete(): void {
    super._onDelete();
    this.markChanged();
  }

  private markChanged(): void {
    forgetEdges();
    if (this.parent?.isView) canvas.visibility.invalidate();
  }
}

export class MeasuredTemplateDocument extends CanvasDocument {
  static override documentName = "MeasuredTemplate" as const;

  declare t: "circle" | "cone" | "rect" | "ray";
  declare x: number;
  declare y: number;
  declare distance: number;
  declare direction: number;
  declare angle: number;
  declare width: number;
  declare hidden: boolean;
  declare fillColor: Color;

  override prepareData(): void {
    super.prepareData();
    this.fillColor = Color.from(this._source.fillColor);
  }
}

export class Level extends Document {
  static override documentName = "Level" as const;

  declare readonly parent: Scene | null;
  declare elevation: { bottom: number; top: number };
  declare background: { src: string | null };
  declare visibility: { levels: Set<string> };

  get isView(): boolean {
    return canvas.level === this;
  }

  get edges(): CanvasEdges {
    return edgesOf(this.parent!, this);
  }

  override prepareData(): void {
    this.elevation.bottom ??= -Infinity;
    this.elevation.top ??= Infinity;
    this.visibility.levels = new Set(this.visibility.levels);
  }

  override _onUpdate(): void {
    if (this.isView) for (const token of this.parent!.tokens) canvas.tokens.match(token);
  }

  override _onDelete(): void {
    if (this.isView) void canvas.draw();
  }
}
