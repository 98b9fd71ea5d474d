import { currentHome, floorElevation } from "../host/levels";
import { elevationOf, type PlaceableDocument } from "../host/placeables";
import { pixelsPer } from "../runtime/units";
import { Whereabouts } from "../runtime/whereabouts";
import { LiveArea } from "./areas/live-area";
import type { Settings } from "./options/settings";
import { Origin } from "./origin";
import { Viewport } from "./viewport";

/** Where a generator is on the scene: its emitter, its area and its bounds, and the options that they follow. */
export class Site {
  readonly origin: Origin;
  readonly viewport: Viewport;
  area: LiveArea | undefined;
  private readonly whereabouts = new Whereabouts(currentHome());
  private readonly marked: (PlaceableDocument | undefined)[] = [undefined];

  constructor(readonly settings: Settings) {
    this.origin = new Origin(settings);
    this.viewport = new Viewport(settings);
    this.whereabouts.documents = this.marked;
    this.readArea();
  }

  /** The level that it plays on. */
  get home(): Whereabouts {
    this.whereabouts.name(this.settings.level);
    this.marked[0] = this.origin.anchor?.document ?? this.area?.document;
    return this.whereabouts;
  }

  /** Without the option it is the anchor's, or else that of its level's floor. */
  get elevation(): number {
    const { anchor } = this.origin;
    if (this.settings.elevation != null) return this.settings.elevation;
    return anchor?.document ? elevationOf(anchor.document) : (anchor?.elevation ?? floorElevation(this.home.level));
  }

  readArea(): void {
    const { area } = this.settings.source;
    this.area = area == null ? undefined : new LiveArea(area);
  }

  /** Reads the grid and the camera again. */
  refresh(): void {
    const { units, mode, constraints } = this.settings;
    this.origin.unit = pixelsPer(units);
    // Nothing else asks what is in view.
    if (mode === "ambient" || constraints.mode !== "none") this.viewport.refresh();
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
