import { clamp } from "../utils";
import type { ApplicationV2 } from "./application";
import { element } from "./element";

export interface WindowOptions {
  frame: boolean;
  positioned: boolean;
  title: string;
  icon: string;
  resizable?: boolean;
  minimizable?: boolean;
  controls: { icon: string; label: string; action: string; onClick?(event: Event): unknown }[];
  contentTag: "section";
  contentClasses: string[];
}

export interface Position {
  left?: number;
  top?: number;
  width: number | "auto";
  height: number | "auto";
  zIndex?: number;
}

export function buildFrame(app: ApplicationV2, given: WindowOptions["controls"]): HTMLElement {
  const { tag, classes, window: options } = app.options;
  const frame = element(tag as "div", { id: app.id, class: [...(options.frame ? ["application"] : []), ...classes].join(" ") });
  if (!options.frame) return frame;
  const controls = [...given, { icon: "fa-solid fa-xmark", label: "Close Window", action: "close" }];
  const header = element(
    "header",
    { class: "window-header" },
    element("i", { class: `window-icon ${options.icon || "hidden"}`, "aria-hidden": "true" }),
    element("h1", { class: "window-title" }),
    ...controls.map(({ icon, label, action }) =>
      element("button", {
        type: "button",
        class: `header-control icon ${icon}`,
        "data-action": action,
        "aria-label": game.i18n.localize(label),
      }),
    ),
  );
  for (const [index, button] of header.querySelectorAll("button").entries()) button.onclick = given[index]?.onClick ?? null;
  frame.append(header, element(options.contentTag, { class: ["window-content", ...options.contentClasses].join(" ") }));
  frame.addEventListener("pointerdown", () => app.bringToFront(), true);
  if (options.minimizable !== false)
    header.addEventListener("dblclick", () => void (app.minimized ? app.maximize() : app.minimize()));
  onDrag(app, header, ({ left, top }, dx, dy) => ({ left: left + dx, top: top + dy }));
  if (options.resizable) {
    const handle = frame.appendChild(element("div", { class: "window-resize-handle" }));
    onDrag(app, handle, ({ width, height }, dx, dy) => ({ width: width + dx, height: height + dy }));
  }
  return frame;
}

function onDrag(
  app: ApplicationV2,
  handle: HTMLElement,
  move: (start: DOMRect, dx: number, dy: number) => Partial<Position>,
): void {
  handle.addEventListener("pointerdown", (down) => {
    if ((down.target as HTMLElement).closest("button")) return;
    const start = app.element.getBoundingClientRect();
    handle.setPointerCapture(down.pointerId);
    handle.onpointermove = ({ clientX, clientY }) => app.setPosition(move(start, clientX - down.clientX, clientY - down.clientY));
    handle.onlostpointercapture = () => (handle.onpointermove = null);
  });
}

/** Centres a new window, and keeps any window on screen. */
export function placeWindow(frame: HTMLElement, position: Position): void {
  for (const side of ["width", "height"] as const) frame.style[side] = position[side] === "auto" ? "" : `${position[side]}px`;
  const [spareX, spareY] = [Math.max(0, innerWidth - frame.offsetWidth), Math.max(0, innerHeight - frame.offsetHeight)];
  frame.style.left = `${(position.left = clamp(position.left ?? spareX / 2, 0, spareX))}px`;
  frame.style.top = `${(position.top = clamp(position.top ?? spareY / 2, 0, spareY))}px`;
}
