import { onHook } from "../../host/module";
import { isOwnControlActive, releaseSelection } from "../../host/overlay";
import { isCanvasElement, scenePointAt } from "../../host/selection";
import type { Point } from "../../math/geometry";
import { act, alsoPaint, redraw } from "../act";
import { cancelDrag } from "./drag";
import { Handles } from "./handles";
import { Inspector } from "./inspector";
import { historyKey, scenePanel } from "./panel";
import { Selection } from "./selection";

/** In grid spaces. With Shift, an arrow moves a whole one. */
const NUDGE = 0.1;
const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const selection = new Selection(() => {
  if (listening && !panel.root.isConnected) act(() => panel.open());
});
const handles = new Handles(selection);
const inspector = new Inspector(selection);
const panel = scenePanel({ id: "placed", title: "Studio.Scene.Title", icon: "location-dot", width: 380, height: 460 }, () =>
  inspector.view(),
);
/** While the tool is chosen. */
let listening: AbortController | undefined;
/** On the screen, while it is over the map. */
let pointer: Point | undefined;

const isOnMap = (target: EventTarget | null) => isCanvasElement(target) || handles.element.contains(target as Node);
const isPicking = () => document.body.classList.contains("vfx-picking");

function actionFor(event: KeyboardEvent): (() => unknown) | undefined {
  const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
  const isRedo = historyKey(event);
  if (isRedo !== undefined) return () => selection.travel(isRedo);
  if (altKey) return undefined;
  if (ctrlKey || metaKey) {
    // Selected text is still the browser's to copy.
    if (/^[cx]$/i.test(key) && getSelection()?.toString()) return undefined;
    const cut = () => {
      selection.copy();
      return selection.remove();
    };
    const paste = () => selection.paste(pointer && scenePointAt(pointer));
    return { a: () => selection.selectAll(), c: () => selection.copy(), x: cut, v: paste }[key.toLowerCase()];
  }
  if (key === "Delete" || key === "Backspace") return () => selection.remove();
  if (!selection.ids.length) return undefined;
  if (key === "Escape") return () => cancelDrag() || selection.set([]);
  const [arrow, step] = [ARROWS[key], shiftKey ? 1 : NUDGE];
  return arrow && (() => selection.nudge(arrow[0] * step, arrow[1] * step));
}

/** Before Foundry, which would give these keys to the layer that was last in use. Fields and other windows keep theirs. */
function onKey(event: KeyboardEvent): void {
  const target = event.target as Element;
  if (isPicking() || !target.closest) return;
  const isOurs = target === document.body || isOnMap(target) || target.closest("#scene-controls") || panel.root.contains(target);
  if (!isOurs || target.matches("input, select, textarea")) return;
  const action = actionFor(event);
  // Foundry cycles through tokens with Tab, and pauses the game with Space.
  const isForHandle = handles.element.contains(target) && ["Tab", " ", "Enter"].includes(event.key);
  if (action || isForHandle) event.stopImmediatePropagation();
  if (!action) return;
  event.preventDefault();
  act(action);
}

function onPress(event: PointerEvent): void {
  if (event.button || !isCanvasElement(event.target) || isPicking()) return;
  event.stopImmediatePropagation();
  // A field that kept the focus would also keep the keys.
  (document.activeElement as HTMLElement | null)?.blur();
  handles.frame(event);
}

function onMove({ target, clientX: x, clientY: y }: PointerEvent): void {
  pointer = isOnMap(target) ? { x, y } : undefined;
}

let isPaintDue = false;

/** Once for all the tokens that a frame refreshes, and still within that frame. */
function followMap(): void {
  if (!listening || isPaintDue) return;
  isPaintDue = true;
  queueMicrotask(() => {
    isPaintDue = false;
    if (listening) handles.paint();
  });
}

alsoPaint(() => listening && handles.refresh());
for (const hook of ["canvasPan", "refreshToken"]) onHook(hook, followMap);
// A detached window's keys never reach this one.
panel.root.addEventListener("keydown", onKey, true);
// Foundry can also change the group by itself, as when it draws a scene.
onHook("renderSceneControls", () => {
  if (listening && !isOwnControlActive()) act(() => useTool(false));
});
onHook("canvasTearDown", () => {
  cancelDrag();
  inspector.cancel();
});

/** Shows or hides the handles and their window. */
export async function useTool(isActive: boolean): Promise<void> {
  if (isActive === Boolean(listening)) return;
  listening?.abort();
  listening = isActive ? new AbortController() : undefined;
  if (!listening) {
    cancelDrag();
    inspector.cancel();
    selection.set([]);
    handles.element.remove();
    return void (await panel.close());
  }
  const options = { capture: true, signal: listening.signal };
  addEventListener("keydown", onKey, options);
  addEventListener("pointerdown", onPress, options);
  addEventListener("pointermove", onMove, options);
  releaseSelection();
  redraw();
  await panel.open();
}

export function showPlaced(): Promise<void> {
  return panel.open();
}
