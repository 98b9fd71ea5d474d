import { findRegion } from "../../host/areas";
import { canDraw } from "../../host/canvas";
import { onHook } from "../../host/module";
import { clientPointOf } from "../../host/overlay";
import { canSee } from "../../host/placeables";
import type { Entry } from "../../table/entry";
import { draw, h, type Props } from "../dom";
import { entryById, knownSpotsOf, regionsOf, titleOf } from "./placed";
import { pointOf } from "./spots";

/** A place that is off the screen is marked this far from its edge. */
const MARGIN = 26;

const layer = Object.assign(document.createElement("div"), { className: "vfx-marks", ariaHidden: "true" });
let marked: { id: string; row: Element } | undefined;

function placesOf(entry: Entry): unknown[] {
  const regions = regionsOf(entry, "inside").flatMap((id) => findRegion(id) ?? []);
  return [...knownSpotsOf(entry).map(({ value }) => value), ...regions.filter(canSee)];
}

export function paintMarks(): void {
  // A row that is removed under the pointer sends no event.
  const entry = marked?.row.isConnected && canDraw() && entryById(marked.id);
  if (!entry) return layer.remove();
  const rings = placesOf(entry)
    .flatMap((place) => pointOf(place) ?? [])
    .map(clientPointOf)
    .map(({ x, y }) => {
      const within = (value: number, size: number) => Math.max(MARGIN, Math.min(size - MARGIN, value));
      const [left, top] = [within(x, innerWidth), within(y, innerHeight)];
      const classes = [(left !== x || top !== y) && "vfx-away", left > innerWidth / 2 && "vfx-right"];
      return h(
        ".mark",
        { class: classes.filter(Boolean).join(" "), style: `left:${left}px;top:${top}px` },
        h("span", {}, titleOf(entry)),
      );
    });
  if (!layer.isConnected) document.body.append(layer);
  draw(layer, rings, (action) => action());
}

/** Listeners for a row, which marks its effect on the map while it has the pointer or the focus. */
export function marking(id: string): Props {
  const show = ({ currentTarget }: Event) => {
    marked = { id, row: currentTarget as Element };
    paintMarks();
    return false;
  };
  const hide = () => {
    if (marked?.id === id) marked = undefined;
    paintMarks();
    return false;
  };
  const onfocus = (event: Event) => (event.target as Element).matches(":focus-visible") && show(event);
  return { onpointerenter: show, onpointerleave: hide, onfocus, onblur: hide };
}

for (const hook of ["canvasPan", "refreshToken", "closeApplicationV2"]) onHook(hook, () => marked && paintMarks());
