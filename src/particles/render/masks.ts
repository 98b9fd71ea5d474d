import type { DisplayObject, Graphics } from "pixi.js";
import { findRegion, polygonsOfTree, toPolygonTree, type PolygonTree } from "../../host/areas";
import { paddedSceneRect } from "../../host/canvas";
import { combine } from "../../host/clipper";
import { levelAtElevation, liesOnLevel } from "../../host/levels";
import { warnOnce } from "../../host/log";
import { fillPolygons, PIXI, plainGraphics } from "../../host/pixi";
import { text } from "../../host/text";
import { wallRevision } from "../../host/walls";
import type { Rect } from "../../math/geometry";
import { corners, pairUp, type Polygon } from "../../math/shapes";
import { spend } from "../../runtime/work";
import { LiveArea } from "../areas/live-area";
import { Snapshot } from "../snapshot";
import type { Settings } from "../options/settings";
import type { Site } from "../site";
import { sharedReach } from "./shared-reach";

const POINTS_PER_PART = 32;

/** One reason to hide part of a generator. Its shape is in scene coordinates, and is redrawn only when its inputs change. */
export abstract class Mask {
  protected readonly inputs = new Snapshot();
  graphics: Graphics | undefined;
  private isDrawn = false;

  constructor(protected readonly site: Site) {}

  /** The object to mask with, or undefined for no mask. */
  current(): DisplayObject | undefined {
    if (!this.noteInputs()) return undefined;
    if (this.inputs.hasChanged()) this.isDrawn = this.draw((this.graphics ??= plainGraphics()).clear());
    return this.isDrawn ? this.graphics : undefined;
  }

  /** Returns false, having noted nothing, where the mask is not in use. */
  protected abstract noteInputs(): boolean;
  protected abstract draw(graphics: Graphics): boolean;
}

function fill(graphics: Graphics, polygons: Polygon[]): true {
  spend("parts", polygons.flat(2).length / POINTS_PER_PART);
  fillPolygons(graphics, polygons);
  return true;
}

/** `mask`, or else `clip`. */
export class ClipMask extends Mask {
  private given: Settings["mask"];
  private area: LiveArea | undefined;

  override current(): DisplayObject | undefined {
    const { mask } = this.site.settings;
    if (mask instanceof PIXI.DisplayObject) return mask.destroyed ? undefined : mask;
    if (mask !== this.given)
      this.area = mask
        ? new LiveArea(mask.form === "pixi" ? mask.shape : mask.form === "data" ? mask.data : mask.source, "mask")
        : undefined;
    this.given = mask;
    return super.current();
  }

  private get outline(): LiveArea | undefined {
    const { settings, area } = this.site;
    return this.area ?? (!settings.clip.rect && settings.mode === "effect" && area?.isShapeData ? area : undefined);
  }

  private get rect(): Rect {
    return this.site.settings.clip.rect ?? this.site.viewport.bounds;
  }

  protected noteInputs(): boolean {
    if (!this.area && !this.site.settings.clip.enabled) return false;
    if (this.outline) this.inputs.note(this.outline.resolve(this.site.origin));
    else this.inputs.noteContents(this.rect);
    return true;
  }

  protected draw(graphics: Graphics): boolean {
    if (this.outline) return fill(graphics, this.outline.resolve(this.site.origin)?.polygons() ?? []);
    const { x, y, width, height } = this.rect;
    graphics.beginFill(0xffffff).drawRect(x, y, width, height).endFill();
    return true;
  }
}

/** `pointSourceMask`. */
export class ReachMask extends Mask {
  protected noteInputs(): boolean {
    const { settings, origin } = this.site;
    const reach = settings.pointSourceMask;
    if (!reach) return false;
    this.inputs.note(reach);
    if ("points" in reach) this.inputs.note(reach.points);
    else {
      this.inputs.note(wallRevision());
      this.inputs.note(Math.round(reach.x ?? origin.x));
      this.inputs.note(Math.round(reach.y ?? origin.y));
      this.inputs.note(this.site.elevation);
      this.inputs.note(this.site.home.level);
    }
    return true;
  }

  protected draw(graphics: Graphics): boolean {
    const polygon = reachOf(this.site);
    return polygon !== undefined && fill(graphics, polygon.points.length < 6 ? [] : [[pairUp(polygon.points)]]);
  }
}

export function reachOf({ settings, origin, elevation, home }: Site): { points: number[] } | undefined {
  const reach = settings.pointSourceMask;
  if (!reach || "points" in reach) return reach ?? undefined;
  return sharedReach({
    x: reach.x ?? origin.x,
    y: reach.y ?? origin.y,
    type: reach.type,
    radius: reach.radius == null ? undefined : reach.radius * origin.unit,
    angle: reach.angle ?? undefined,
    rotation: reach.rotation ?? undefined,
    elevation: reach.elevation ?? elevation,
    level: reach.level ?? levelAtElevation(reach.elevation ?? elevation, home),
  });
}

/** `regions`. */
export class RegionMask extends Mask {
  protected noteInputs(): boolean {
    const { regions } = this.site.settings;
    if (!regions) return false;
    const { level } = this.site.home;
    this.inputs.note(regions);
    for (const source of regions.inside ?? NONE) this.inputs.note(treeOf(source, level));
    for (const source of regions.outside ?? NONE) this.inputs.note(treeOf(source, level));
    return true;
  }

  protected draw(graphics: Graphics): boolean {
    const { inside, outside } = this.site.settings.regions ?? {};
    const { x, y, width, height } = paddedSceneRect() ?? this.site.viewport.bounds;
    const { level } = this.site.home;
    const allowed = inside ? polygonsOfRegions(inside, level) : [[corners(x, y, width, height)]];
    const barred = polygonsOfRegions(outside ?? NONE, level);
    return fill(graphics, inside || barred.length ? combine("difference", allowed, barred) : allowed);
  }
}

const NONE: never[] = [];

/** A Region on another level covers nothing here. */
export function treeOf(source: string | object, level: string | undefined): PolygonTree | undefined {
  const region = findRegion(source);
  return region && liesOnLevel(region, level) ? toPolygonTree(region) : undefined;
}

export function polygonsOfRegions(sources: (string | object)[], level: string | undefined): Polygon[] {
  return sources.flatMap((source) => {
    const tree = treeOf(source, level);
    if (!findRegion(source) && typeof source === "string") warnOnce(text("Warnings.MissingRegion", { name: source }));
    return tree ? polygonsOfTree(tree) : [];
  });
}
