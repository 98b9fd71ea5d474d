import { AlphaFilter, BLEND_MODES, Container, Graphics } from "pixi.js";
import type { Point } from "../geometry/shapes";
import { ClockwiseSweepPolygon } from "../geometry/source-polygon";
import { Hooks } from "../hooks";
import type { Token } from "./token";

const TEST_OFFSETS = [0, -1, 1].flatMap((x) => [0, -1, 1].map((y) => ({ x, y })));

/** Black fog over all that this user's tokens cannot see. There are no light sources, and nothing stays explored. */
export class CanvasVisibility extends Container {
  readonly fog = this.addChild(new Container());
  private readonly cover = this.fog.addChild(new Graphics());
  private readonly seen = this.fog.addChild(new Graphics());
  private polygons?: ClockwiseSweepPolygon[];
  private stale = false;

  constructor() {
    super();
    this.sortableChildren = true;
    this.fog.visible = false;
    this.fog.filters = [Object.assign(new AlphaFilter(), { resolution: devicePixelRatio })];
    this.seen.blendMode = BLEND_MODES.ERASE;
  }

  get tokenVision(): boolean {
    return canvas.scene?.tokenVision ?? false;
  }

  testVisibility(point: Point, { tolerance = 2 }: { tolerance?: number; object?: object | null } = {}): boolean {
    if (!this.isRestricted) return true;
    return this.sight.some((polygon) =>
      TEST_OFFSETS.some(({ x, y }) => polygon.contains(point.x + x * tolerance, point.y + y * tolerance)),
    );
  }

  /** The fog is cut by the cached vision mask, which does not move with the stage by itself. */
  override updateTransform(): void {
    super.updateTransform();
    this.fog.transform.worldTransform.copyFrom(canvas.hidden.camera);
    this.fog.transform._worldID++;
    for (const shape of this.fog.children) shape.updateTransform();
  }

  /** Changes in one batch share one refresh. */
  invalidate(): void {
    this.polygons = undefined;
    if (!this.stale) queueMicrotask(() => this.refreshIfStale());
    this.stale = true;
  }

  refreshIfStale(): void {
    if (!this.stale) return;
    this.stale = false;
    this.fog.visible = canvas.ready && this.isRestricted;
    if (!canvas.ready) return;
    if (this.fog.visible) {
      this.cover.clear().beginFill(0).drawShape(canvas.dimensions!.rect);
      this.seen.clear().beginFill(0xffffff);
      for (const { points } of this.sight) this.seen.drawPolygon(points);
    }
    for (const object of [...canvas.tokens.placeables, ...canvas.walls.placeables]) object.refreshVisibility();
    Hooks.callAll("sightRefresh", this);
  }

  /** A GM who looks through no token sees everything; a player sees nothing. */
  private get isRestricted(): boolean {
    return this.tokenVision && (!game.user.isGM || this.sight.length > 0);
  }

  private get sight(): ClockwiseSweepPolygon[] {
    return (this.polygons ??= canvas.tokens.placeables.filter((token) => token._isVisionSource()).map(sightOf));
  }
}

function sightOf({ center, w, document: { sight, rotation, parent } }: Token): ClockwiseSweepPolygon {
  const unlimited = parent.environment.globalLight.enabled || !sight.range;
  const radius = unlimited ? undefined : sight.range! * parent.dimensions.distancePixels + w / 2;
  return ClockwiseSweepPolygon.create(center, { type: "sight", radius, angle: sight.angle, rotation });
}
