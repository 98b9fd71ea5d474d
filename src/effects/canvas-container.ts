import type { DisplayObject } from "pixi.js";
import { DEFAULT_SORT_LAYER, type SortKeys } from "../host/layers";
import { floorElevation } from "../host/levels";
import { PIXI } from "../host/pixi";

/** A container that `canvas.primary` sorts, and sorts again whenever one of its keys changes. */
export class VFXCanvasContainer extends PIXI.Container implements SortKeys {
  /** Its children by name. */
  readonly sprites: Record<string, DisplayObject> = {};
  readonly #keys: SortKeys = { elevation: floorElevation(), sortLayer: DEFAULT_SORT_LAYER, sort: 0 };

  get elevation(): number {
    return this.#keys.elevation;
  }

  set elevation(value: number) {
    this.#setKey("elevation", value);
  }

  get sortLayer(): number {
    return this.#keys.sortLayer;
  }

  set sortLayer(value: number) {
    this.#setKey("sortLayer", value);
  }

  get sort(): number {
    return this.#keys.sort;
  }

  set sort(value: number) {
    this.#setKey("sort", value);
  }

  #setKey(key: keyof SortKeys, value: number): void {
    if (this.parent && value !== this.#keys[key]) this.parent.sortDirty = true;
    this.#keys[key] = value;
  }
}
