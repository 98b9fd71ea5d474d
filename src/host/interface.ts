import type { Container, DisplayObject } from "pixi.js";
import type { Point } from "../math/geometry";
import { foundryGlobals } from "./globals";
import { sceneLayer } from "./layers";
import { PIXI } from "./pixi";

interface InterfaceGroup extends Container {
  createScrollingText?(origin: Point, content: string, options: object): Promise<unknown>;
}

const host = foundryGlobals<{
  game: { settings: { get(module: string, key: string): unknown } };
  CONFIG?: { Canvas: { pings?: { styles: Record<string, object> } } };
  canvas?:
    | ({
        interface?: InterfaceGroup;
        controls?: { pings?: Container };
        hidden?: { invalidateMasks?(): void };
        effects?: { illumination?: { invalidateDarknessLevelContainer?(): void } };
      } & Record<string, unknown>)
    | null;
}>();

/** A group or layer by its key on `canvas`, such as "stage" or "primary". */
export function canvasGroup(key: string): Container | undefined {
  const group = key === "effects" ? sceneLayer(true) : host.canvas?.[key];
  return group instanceof PIXI.Container ? group : undefined;
}

/** Vision, roofs and darkness are cached pictures of the screen, which do not move with the stage by themselves. */
export function invalidateMasks(): void {
  host.canvas?.hidden?.invalidateMasks?.();
  host.canvas?.effects?.illumination?.invalidateDarknessLevelContainer?.();
}

export function pingLayer(): Container | undefined {
  return host.canvas?.controls?.pings ?? host.canvas?.interface;
}

export function registerPingStyle(name: string, style: { class: unknown; size: number; duration: number }): void {
  const styles = host.CONFIG?.Canvas.pings?.styles;
  if (styles) styles[name] = style;
}

/** A world can turn Foundry's scrolling text off. */
export function hasScrollingText(): boolean {
  try {
    return Boolean(host.canvas?.interface?.createScrollingText && host.game.settings.get("core", "scrollingStatusText"));
  } catch {
    // A version without that setting.
    return true;
  }
}

/**
 * Shows Foundry's scrolling text. Foundry hands out no way to end it early, so this looks for the text that the
 * call added; without one, the text just runs its course.
 */
export function showScrollingText(
  origin: Point,
  content: string,
  options: object,
  onError: (error: unknown) => void,
): DisplayObject | undefined {
  const group = host.canvas?.interface;
  if (!group?.createScrollingText) return undefined;
  const texts = () =>
    [group, ...group.children].flatMap((parent) => parent.children ?? []).filter((child) => child instanceof PIXI.Text);
  const before = new Set(texts());
  Promise.resolve(group.createScrollingText(origin, content, options)).catch(onError);
  return texts().find((added) => !before.has(added));
}
