import { inspectEffect, type EffectData, type References } from "../effects";
import { gridSize } from "../host/canvas";
import { isCanvasElement, scenePointAt, selectedTokens, targetedTokens } from "../host/selection";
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

/** The middle of the wider part of the map that the studio leaves free. */
export function freeSpot(): Point {
  const { left = 0, right = 0 } = document.querySelector(".vfx-studio")?.getBoundingClientRect() ?? {};
  return scenePointAt({ x: left > innerWidth - right ? left / 2 : (right + innerWidth) / 2, y: innerHeight / 2 });
}

/** The user's tokens if they will do, and else a spot in plain view. */
export function previewPlaces(reach: Reach): References {
  const { x, y } = freeSpot();
  const half = reach === "path" ? 2 * gridSize() : 0;
  return tokenPlaces(reach)[0] ?? { origin: selectedTokens()[0] ?? { x: x - half, y }, target: { x: x + half, y } };
}

/** Waits for a click on the map, which then selects nothing. Enter takes the free spot; Escape or `signal` gives undefined. */
export function pickPoint(signal: AbortSignal): Promise<Point | undefined> {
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
    addEventListener("keydown", onKey, options);
    signal.addEventListener("abort", () => finish(), options);
  });
}
