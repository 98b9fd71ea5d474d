import type { DisplayObject } from "pixi.js";
import { canvasGroup } from "../host/interface";
import { addToLayer, DEFAULT_SORT_LAYER, setSortKeys, type SortKeys } from "../host/layers";
import { floorElevation } from "../host/levels";
import { text } from "../host/text";
import { meterDrawing } from "../runtime/drawing";
import { VFXError } from "../schema/error";
import { badOption } from "../schema/parse";
import type { Gate } from "./context";

type Sortable = DisplayObject & Partial<SortKeys>;

/** The display objects that a component has put in the toolkit's care. */
export class ManagedObjects {
  /** By the key of their canvas group. */
  readonly byGroup: Record<string, Sortable[]> = {};
  readonly #gated: Sortable[] = [];
  readonly #unmetered: Sortable[] = [];
  #state: "detached" | "attached" | "destroyed" = "detached";

  /** A gated object is shown and hidden by `show`. */
  add(object: Sortable, group: string, gated: boolean): void {
    if (this.#state === "destroyed") return object.destroy({ children: true });
    if (!canvasGroup(group)) throw new VFXError(badOption(["group"], text("Effects.Takes.CanvasGroup"), group).message);
    (this.byGroup[group] ??= []).push(object);
    this.#unmetered.push(object);
    if (gated) {
      this.#gated.push(object);
      object.renderable = false;
    }
    if (this.#state === "attached") attach(object, group);
  }

  attach(): void {
    this.#state = "attached";
    for (const [group, objects] of Object.entries(this.byGroup)) for (const object of objects) attach(object, group);
  }

  show(gate: Gate): void {
    if (this.#unmetered.length) this.#unmetered.splice(0).forEach(meterDrawing);
    for (const object of this.#gated) object.renderable = gate(object.elevation ?? floorElevation());
  }

  destroy(): void {
    this.#state = "destroyed";
    for (const objects of Object.values(this.byGroup)) {
      for (const object of objects.splice(0)) if (!object.destroyed) object.destroy({ children: true });
    }
  }
}

/** Without sort keys, `canvas.primary` would draw an object beneath the tiles. */
function attach(object: Sortable, group: string): void {
  const layer = canvasGroup(group);
  if (!layer || object.destroyed) return;
  setSortKeys(object, object.elevation ?? floorElevation(), object.sortLayer ?? DEFAULT_SORT_LAYER, object.sort ?? 0);
  addToLayer(object, layer);
}
