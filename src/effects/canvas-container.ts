import type { Container, DisplayObject } from "pixi.js";
import { DEFAULT_SORT_LAYER, type SortKeys } from "../host/layers";
import { floorElevation } from "../host/levels";
import { PIXI } from "../host/pixi";
import { PrimaryCanvasContainer } from "../host/primary-container";

/** A container that `canvas.primary` sorts, and sorts again whenever one of its keys changes. */
export interface VFXCanvasContainer extends Container, SortKeys {
  /** Its children by name. */
  readonly sprites: Record<string, DisplayObject>;
}

function sorted(Base: typeof Container): new () => VFXCanvasContainer {
  return class extends Base {
    readonly sprites: Record<string, DisplayObject> = {};
    readonly #keys: SortKeys = { elevation: floorElevation(), sortLayer: DEFAULT_SORT_LAYER, sort: 0 };
    declare elevation: number;
    declare sortLayer: number;
    declare sort: number;

    static {
      // The constructor of Foundry's class runs before ours has made the keys.
      const keysOf = (container: object) => (#keys in container ? container.#keys : undefined);
      for (const key of ["elevation", "sortLayer", "sort"] as const) {
        Object.defineProperty(this.prototype, key, {
          configurable: true,
          get(this: Container) {
            return keysOf(this)?.[key];
          },
          set(this: Container, value: number) {
            const keys = keysOf(this);
            if (this.parent && value !== keys?.[key]) this.parent.sortDirty = true;
            if (keys) keys[key] = value;
          },
        });
      }
    }
  };
}

export const VFXCanvasContainer = sorted(PIXI.Container);

/** The one that scripts get. They put Foundry's own sprites in it, which no plain container may hold. */
export const ScriptCanvasContainer = sorted(PrimaryCanvasContainer);
