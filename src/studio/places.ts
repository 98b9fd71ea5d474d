import { inspectEffect, type EffectData, type References } from "../effects";
import { gridSize } from "../host/canvas";
import { canSee } from "../host/placeables";
import { isCanvasElement, scenePointAt, sceneTokens, selectedTokens, targetedTokens } from "../host/selection";
import { firstWallHit } from "../host/walls";
import type { Point } from "../math/geometry";

/** "path" runs from an origin to a target, "target" plays at one place, and "scene" needs none. */
export type Reach = "path" | "target" | "scene";

export function reachOf(effect: EffectData): Reach {
  const { required, references } = inspectEffect(effect);
  if (references.includes("origin") && references.includes("target") && required.includes("origin")) return "path";
  return required.includes("target") || required.includes("origin") ? "target" : "scene";
}

/** One set of places for each time that the effect plays. Empty where the user's tokens do not give them. */
export function tokenPlaces(reach: Reach): References[] {
  if (reach === "scene") return [{}];
  const [selected, targeted] = [selectedTokens(), targetedTokens()];
  const targets = targeted.length ? targeted : selected;
  if (reach === "target") return targets.map((target) => ({ origin: selected[0] ?? target, target }));
  const [origin] = selected;
  return targets.filter((target) => origin && target !== origin).map((target) => ({ origin, target }));
}

/** The wider part of the map that the studio leaves free, by its corners. */
function freeArea(): [Point, Point] {
  const { left = 0, right = 0 } = document.querySelector(".vfx-studio")?.getBoundingClientRect() ?? {};
  const [from, to] = left > innerWidth - right ? [0, left] : [right, innerWidth];
  return [scenePointAt({ x: from, y: 0 }), scenePointAt({ x: to, y: innerHeight })];
}

function freeSpot(): Point {
  const [from, to] = freeArea();
  return { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
}

/** The far end of the longest flight from a point that stays in view and meets no wall. */
function clearEnd(start: Point, isInView: (point: Point) => boolean, towards: number): Point {
  const at = (spaces: number, degrees: number) => {
    const [length, angle] = [spaces * gridSize(), ((towards + degrees) * Math.PI) / 180];
    return { x: Math.round(start.x + length * Math.cos(angle)), y: Math.round(start.y + length * Math.sin(angle)) };
  };
  const ends = [4, 3, 2].flatMap((spaces) => [0, 180, 45, -45, 135, -135, 90, -90].map((degrees) => at(spaces, degrees)));
  const clear = ends.filter((end) => !firstWallHit(start, end, "move"));
  return clear.find(isInView) ?? clear[0] ?? ends[0];
}

/** The user's tokens if they will do. Else a token in plain view, since any other spot may lie between the rooms. */
export function previewPlaces(reach: Reach): References {
  const [given] = tokenPlaces(reach);
  if (given) return given;
  const [[from, to], middle] = [freeArea(), freeSpot()];
  const isInView = ({ x, y }: Point) => x > from.x && x < to.x && y > from.y && y < to.y;
  const [origin] = selectedTokens();
  if (origin) return { origin, target: clearEnd(origin.center, isInView, 0) };
  const away = ({ center }: { center: Point }) => Math.hypot(center.x - middle.x, center.y - middle.y);
  const [token] = sceneTokens()
    .filter(({ center, document }) => canSee(document) && isInView(center))
    .sort((a, b) => away(a) - away(b));
  const target = token ?? middle;
  return { origin: reach === "path" ? clearEnd(token?.center ?? middle, isInView, 180) : target, target };
}

/** Waits for a click on the map, which then selects nothing. Enter takes the free spot; Escape or `signal` gives undefined. */
export function pickPoint(signal: AbortSignal, asker?: Window | null): Promise<Point | undefined> {
  return new Promise((resolve) => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const finish = (point?: Point, event?: Event) => {
      event?.preventDefault();
      event?.stopImmediatePropagation();
      listening.abort();
      document.body.classList.remove("vfx-picking");
      resolve(point);
    };
    const onPointer = (event: PointerEvent) => {
      if (!event.button && isCanvasElement(event.target)) finish(scenePointAt({ x: event.clientX, y: event.clientY }), event);
    };
    const onKey = (event: KeyboardEvent) => {
      if (event.key === "Escape") finish(undefined, event);
      else if (event.key === "Enter" && !event.repeat) finish(freeSpot(), event);
    };
    document.body.classList.add("vfx-picking");
    addEventListener("pointerdown", onPointer, options);
    // V14 can move a window into a browser window of its own, whose keys the map's never sees.
    for (const view of new Set([window, asker])) view?.addEventListener("keydown", onKey, options);
    signal.addEventListener("abort", () => finish(), options);
  });
}
