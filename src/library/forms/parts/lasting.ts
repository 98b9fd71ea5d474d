import type { PlainObject } from "../../../math/objects";
import type { FullElement } from "../../elements/element";
import { keys } from "./amounts";
import { swirlOf } from "./layers";

/** It opens over its `duration`, and then holds. */
export const LOOP = { loop: true, duration: 700, fadeIn: 200, fadeOut: 700 };

/** The element's body where it stays in one place. */
export function lingering(element: FullElement, more: PlainObject = {}): PlainObject {
  return { ...swirlOf(element, 0.7, { erosion: keys(0, 0.6, 1, 0), ...more }), ...element.still };
}
