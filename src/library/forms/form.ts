import type { EffectData, References } from "../../effects";
import type { Element, FullElement } from "../elements/element";
import { preset, type Parts } from "../presets/parts/preset";
import type { Layers } from "./parts/layers";

/** A choreography, which any element can fill. */
export interface Form {
  /** Only a weapon plays without an element, and what lasts plays until it is stopped. */
  group: "weapon" | "once" | "lasting";
  /** What a weapon is made of without an element, where that is not steel. */
  bare?: Element;
  build(element: FullElement): EffectData;
}

/** Layers that begin later, or are named later, draw on top. */
export function form(group: Form["group"], defaults: References, layersOf: (element: FullElement) => Layers): Form {
  return {
    group,
    build(element) {
      const parts = Object.fromEntries(Object.entries(layersOf(element)).filter(([, layer]) => layer)) as Parts;
      return preset("", { color: element.color, ...defaults }, parts);
    },
  };
}
