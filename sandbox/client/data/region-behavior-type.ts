import type { Data } from "../../common/objects";
import type { RegionBehavior } from "../documents/region-behavior";
import { DataModel } from "./model";

export interface RegionEvent {
  name: string;
  data: Data;
  region: object;
}

/** The `system` of a behaviour whose type a package provides. */
export class RegionBehaviorType extends DataModel {
  static LOCALIZATION_PREFIXES: string[] = [];
  static events: Record<string, (event: RegionEvent) => unknown> = {};

  declare readonly behavior: RegionBehavior;

  constructor(data: Data, { parent }: { parent: RegionBehavior }) {
    super(data);
    Object.defineProperties(this, { parent: { value: parent }, behavior: { value: parent } });
  }

  get region() {
    return this.behavior.region;
  }

  get scene() {
    return this.region.parent;
  }
}
