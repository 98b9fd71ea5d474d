import { MODULE_ID, onHook } from "../../host/module";
import { definePanel, type PanelOptions, type PanelWindow } from "../../host/panel";
import { act, alsoPaint, redraw, redrawSoon } from "../act";
import { tool } from "../controls";
import { draw, type Child } from "../dom";
import { t } from "../words";
import { sendNow } from "./adjust";
import { canRedo, canUndo, redo, undo } from "./history";
import { paintMarks } from "./marks";

const CHANGES = ["updateScene", "canvasReady", "canvasTearDown", "updateToken", "createRegion", "updateRegion", "deleteRegion"];

for (const hook of [...CHANGES, ...["effectStart", "effectEnd", "libraryChange"].map((name) => `${MODULE_ID}.${name}`)])
  onHook(hook, redrawSoon);
alsoPaint(paintMarks);

export function stepThroughHistory(isRedo: boolean): Promise<string[]> {
  sendNow();
  return isRedo ? redo() : undo();
}

/** Whether a key asks to undo (false) or to redo (true). Text has the browser's own undo. */
export function historyKey({ key, ctrlKey, metaKey, shiftKey, altKey, target }: KeyboardEvent): boolean | undefined {
  const isText = (target as Element).matches("textarea, [type='text'], [type='search']");
  if (isText || altKey || !(ctrlKey || metaKey) || !/^[yz]$/i.test(key)) return undefined;
  return shiftKey || key.toLowerCase() === "y";
}

/** A `keydown` listener. */
export function onHistoryKey(event: KeyboardEvent): unknown {
  const isRedo = historyKey(event);
  if (isRedo === undefined) return false;
  event.preventDefault();
  return stepThroughHistory(isRedo);
}

export function historyButtons(): Child {
  return [
    tool(t("Scene.Undo"), "rotate-left", () => stepThroughHistory(false), { "aria-disabled": !canUndo() }),
    tool(t("Scene.Redo"), "rotate-right", () => stepThroughHistory(true), { "aria-disabled": !canRedo() }),
  ];
}

/** Foundry would take Tab, the arrows and Delete for the selected tokens. */
export function keepKeys(event: KeyboardEvent): void {
  if (event.key !== "Escape" && !event.altKey) event.stopPropagation();
}

/** A window that shows `view`, and follows the scene. */
export function scenePanel(
  options: Omit<PanelOptions, "mount" | "closed">,
  view: () => Child,
): PanelWindow & { root: HTMLElement } {
  const root = Object.assign(document.createElement("div"), { className: "vfx-root vfx-dressing" });
  let isOpen = false;
  root.addEventListener("keydown", (event) => {
    keepKeys(event);
    act(() => onHistoryKey(event));
  });
  alsoPaint(() => isOpen && draw(root, view(), act));
  const mount = (content: HTMLElement) => {
    isOpen = true;
    if (root.parentElement !== content) content.replaceChildren(root);
    redraw();
  };
  const closed = () => {
    isOpen = false;
    root.remove();
    sendNow();
    redraw();
  };
  return { ...definePanel({ ...options, mount, closed }), root };
}
