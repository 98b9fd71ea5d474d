import { Circle, Graphics, Polygon, Rectangle } from "pixi.js";
import type { MeasuredTemplateDocument, WallDocument } from "../documents/placed";
import type { RegionDocument } from "../documents/region";
import { boundsOf, circle, corners, pairUp, polar, rotate, sector } from "../geometry/shapes";
import { options } from "../options";
import { toRadians } from "../utils";
import { PlaceableObject } from "./placeable";

const [DOOR, OPEN, LOCKED] = [1, 1, 2];
const [SEEN_BY_GM, SEEN_BY_ALL] = [1, 2];
export const DOOR_ICON_RADIUS = 16;

export class Wall extends PlaceableObject<WallDocument> {
  private icon?: Graphics;

  override get bounds(): Rectangle {
    return boundsOf(pairUp(this.document.c));
  }

  get edge() {
    return (canvas.level?.edges ?? canvas.edges)?.get(this.id);
  }

  get isDoor(): boolean {
    return this.document.door > 0;
  }

  get isOpen(): boolean {
    return this.isDoor && this.document.ds === OPEN;
  }

  /** Whether this user sees the door, and so may click it. */
  get showsDoor(): boolean {
    const { door } = this.document;
    return (game.user.isGM ? door > 0 : door === DOOR) && canvas.visibility.testVisibility(this.center, { tolerance: 3 });
  }

  async toggleDoor(): Promise<void> {
    if (this.document.ds === LOCKED) ui.notifications.info("The door is locked.");
    else await this.document.update({ ds: this.isOpen ? 0 : OPEN });
  }

  refreshVisibility(): void {
    if (this.icon) this.icon.visible = this.showsDoor;
  }

  protected override _refresh(): void {
    if (!options.markers || !this.isDoor) return void this.icon?.clear();
    const icon = (this.icon ??= this.addChild(new Graphics())).clear();
    icon.position.copyFrom(this.center);
    icon.beginFill(0x14161c, 0.85).drawCircle(0, 0, DOOR_ICON_RADIUS).endFill();
    icon.lineStyle(2, this.isOpen ? 0x8fd694 : 0xf0d9a8).drawRect(-6, -9, 12, 18);
    icon.drawPolygon(this.isOpen ? [-6, -9, 1, -5, 1, 12, -6, 9] : [1, 0, 3, 0, 3, 2, 1, 2]);
    this.refreshVisibility();
  }
}

export class Region extends PlaceableObject<RegionDocument> {
  private readonly highlight = this.addChild(new Graphics());

  override get bounds(): Rectangle {
    return this.document.bounds;
  }

  get isVisible(): boolean {
    return this.document.visibility >= (game.user.isGM ? SEEN_BY_GM : SEEN_BY_ALL);
  }

  protected override _refresh(): void {
    this.visible = this.isVisible;
    this.highlight.clear().beginFill(this.document.color.valueOf(), 0.5);
    for (const node of this.visible ? this.document.polygonTree : []) {
      if (node.isHole) this.highlight.beginHole();
      this.highlight.drawPolygon(node.polygon!).endHole();
    }
  }
}

export class MeasuredTemplate extends PlaceableObject<MeasuredTemplateDocument> {
  /** Relative to the template's origin. */
  declare shape: Circle | Polygon | Rectangle;
  private readonly outline = this.addChild(new Graphics());

  get isVisible(): boolean {
    return !this.document.hidden || this.isOwner;
  }

  protected override _refresh(): void {
    const { x, y, fillColor } = this.document;
    this.position.set(x, y);
    this.shape = this.computeShape();
    this.visible = this.isVisible;
    if (options.markers) this.outline.clear().lineStyle(2, fillColor.css).beginFill(fillColor.css, 0.15).drawShape(this.shape);
  }

  private computeShape(): Circle | Polygon | Rectangle {
    const { t, distance, direction, angle, width } = this.document;
    const { distancePixels } = this.scene.dimensions;
    const [origin, length, breadth] = [{ x: 0, y: 0 }, distance * distancePixels, (width || 5) * distancePixels];
    if (t === "cone") return new Polygon(sector(circle(origin, length), origin, direction, angle || 90));
    if (t === "ray") return new Polygon(rotate(corners(0, -breadth / 2, length, breadth), origin, direction));
    return t === "rect" ? boundsOf([origin, polar(origin, toRadians(direction), length)]) : new Circle(0, 0, length);
  }
}
