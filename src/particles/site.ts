import { floorElevation } from "../host/levels";
import { elevationOf } from "../host/placeables";
import { pixelsPer } from "../runtime/units";
import { LiveArea } from "./areas/live-area";
import type { Settings } from "./options/settings";
import { Origin } from "./origin";
import { Viewport } from "./viewport";

/** Where a generator is on the scene: its emitter, its area and its bounds, and the options that they follow. */
export class Site {
  readonly origin: Origin;
  readonly viewport: Viewport;
  area: LiveArea | undefined;

  constructor(readonly settings: Settings) {
    this.origin = new Origin(settings);
    this.viewport = new Viewport(settings);
    this.readArea();
  }

  /** Without the option it is the anchor's, or else that of the floor in view. */
  get elevation(): number {
    const { anchor } = this.origin;
    return this.settings.elevation ?? (anchor?.document ? elevationOf(anchor.document) : (anchor?.elevation ?? floorElevation()));
  }

  readArea(): void {
    const { area } = this.settings.source;
    this.area = area == null ? undefined : new LiveArea(area);
  }

  /** Reads the grid and the camera again. */
  refresh(): void {
    this.origin.unit = pixelsPer(this.settings.units);
    this.viewport.refresh();
  }

  /** Puts an emitter without an anchor at the centre of its area, for the options that need one. */
  centerOnArea(): void {
    const { origin } = this;
    const { behavior, aimAt, pointSourceMask } = this.settings;
    const needsCenter = behavior === "orbit" || aimAt != null || pointSourceMask != null;
    const place = needsCenter && !origin.anchored ? this.area?.resolve(origin) : undefined;
    if (place) origin.restAt(place);
  }
}
