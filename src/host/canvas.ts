import type { Container, Rectangle, Renderer, Ticker } from "pixi.js";
import type { Rect } from "../math/geometry";
import { foundryGlobals } from "./globals";

/** The point of the scene in the middle of the screen, and the zoom. */
export interface Camera {
  x: number;
  y: number;
  scale: number;
}

const host = foundryGlobals<{
  canvas?: {
    app?: { ticker: Ticker; renderer: Renderer };
    stage?: Container;
    scene?: { id: string } | null;
    dimensions?: { rect: Rectangle; sceneRect: Rectangle; size: number; distance: number } | null;
    performance?: { mode: number };
    photosensitiveMode?: boolean;
    pan?(view: Camera): void;
  } | null;
}>();

let tornDown = false;

/** Between `canvasTearDown` and the next draw, Foundry still names a scene but destroys whatever is added to it. */
export function markCanvasTornDown(state: boolean): void {
  tornDown = state;
}

/** False with the canvas turned off, on a blank canvas and during a scene change. */
export function canDraw(): boolean {
  return !tornDown && Boolean(host.canvas?.app && host.canvas.scene && host.canvas.dimensions);
}

export function viewedSceneId(): string | undefined {
  return host.canvas?.scene?.id;
}

export function canvasTicker(): Ticker | undefined {
  return host.canvas?.app?.ticker;
}

export function canvasRenderer(): Renderer | undefined {
  return host.canvas?.app?.renderer;
}

export function canvasStage(): Container | undefined {
  return host.canvas?.stage;
}

export function readCamera(): Camera {
  const { pivot, scale } = host.canvas?.stage ?? {};
  return { x: pivot?.x ?? 0, y: pivot?.y ?? 0, scale: scale?.x ?? 1 };
}

export function panTo(view: Camera): void {
  host.canvas?.pan?.(view);
}

/** The scene without its padding. */
export function sceneRect(): Rect | undefined {
  return host.canvas?.dimensions?.sceneRect;
}

export function paddedSceneRect(): Rect | undefined {
  return host.canvas?.dimensions?.rect;
}

/** Pixels in one grid space. */
export function gridSize(): number {
  return host.canvas?.dimensions?.size ?? 100;
}

/** Distance units (feet, metres) in one grid space. */
export function gridDistance(): number {
  return host.canvas?.dimensions?.distance ?? 5;
}

/** From 0 (low) to 3 (maximum). */
export function performanceMode(): number {
  return host.canvas?.performance?.mode ?? 3;
}

export function isPhotosensitive(): boolean {
  return host.canvas?.photosensitiveMode ?? false;
}

/**
 * Writes the part of the scene that is on screen to `out`. It reads the camera itself, because world
 * transforms lag a pan until the next render.
 */
export function readView(out: Rect): boolean {
  const stage = host.canvas?.stage;
  const screen = host.canvas?.app?.renderer.screen;
  if (!stage || !screen) return false;
  const { position, pivot, scale, rotation } = stage;
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  const offsetX = screen.width / 2 - position.x;
  const offsetY = screen.height / 2 - position.y;
  out.width = Math.abs((screen.width * Math.abs(cos) + screen.height * Math.abs(sin)) / scale.x);
  out.height = Math.abs((screen.width * Math.abs(sin) + screen.height * Math.abs(cos)) / scale.y);
  out.x = pivot.x + (offsetX * cos + offsetY * sin) / scale.x - out.width / 2;
  out.y = pivot.y + (offsetY * cos - offsetX * sin) / scale.y - out.height / 2;
  return true;
}
