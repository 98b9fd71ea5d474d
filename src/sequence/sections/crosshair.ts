import type { TemplateData } from "../../host/templates";
import type { PlainObject } from "../../math/objects";
import { Lazy } from "../../runtime/lazy";
import { callback, choice, string } from "../../schema/kinds";
import { take, takeFlag } from "../arguments";
import { warnUnsupported } from "../unsupported";
import { CALLBACKS } from "../crosshair/constants";
import type { CrosshairCallbacks } from "../crosshair/crosshair";
import { readCrosshair, withChanges, type CrosshairOptions } from "../crosshair/options";
import { Whereabouts, type Location } from "../places";
import type { Turn } from "../show";
import { wait } from "../waiting";
import { compact } from "./media";
import { Section } from "./section";

const script = new Lazy(() => import("../crosshair/crosshair"));

type Range = Omit<NonNullable<CrosshairOptions["location"]>, "obj">;

/** Lets the caller pick a place, which later sections take by this section's name. Cancelling it ends the chain. */
export class CrosshairSection extends Section {
  #name = "";
  #options: PlainObject = {};
  readonly #callbacks: CrosshairCallbacks = {};

  override get _blocks(): boolean {
    return true;
  }

  name(name: string): this {
    this.#name = take("name", string({ max: 200 }), name);
    return this;
  }

  type(t: TemplateData["t"]): this {
    return this.#set({ t });
  }

  /** In the scene's distance units. */
  distance(distance: number, options?: { min?: number; max?: number }): this {
    if (options?.min ?? options?.max) warnUnsupported("distance(…, {min, max})");
    return this.#set({ distance });
  }

  width(width: number): this {
    return this.#set({ width });
  }

  angle(angle: number): this {
    return this.#set({ angle });
  }

  direction(direction: number): this {
    return this.#set({ direction });
  }

  /** One of Foundry's `GRID_SNAPPING_MODES`, or 0 for none. */
  snapPosition(mode: number): this {
    return this.#set({ "snap.position": mode });
  }

  snapDirection(degrees: number): this {
    return this.#set({ "snap.direction": degrees });
  }

  lockManualRotation(lockManualRotation = true): this {
    return this.#set({ lockManualRotation });
  }

  lockDrag(lockDrag = true): this {
    return this.#set({ lockDrag });
  }

  gridHighlight(gridHighlight = true): this {
    return this.#set({ gridHighlight });
  }

  label(text: string, options?: { dx?: number; dy?: number }): this {
    return this.#set({ label: { ...options, text } });
  }

  icon(texture: string, options?: { borderVisible?: boolean }): this {
    return this.#set({ icon: { ...options, texture } });
  }

  borderColor(borderColor: number | string, options?: { alpha?: number }): this {
    return this.#set({ borderColor, borderAlpha: options?.alpha });
  }

  fillColor(fillColor: number | string, options?: { alpha?: number }): this {
    return this.#set({ fillColor, fillAlpha: options?.alpha });
  }

  /** What its range is measured from. */
  location(obj: Location, options?: Range): this {
    return this.#set({ location: { ...options, obj } });
  }

  persist(lasts = true): this {
    if (takeFlag("persist", lasts)) warnUnsupported("crosshair().persist()");
    return this;
  }

  callback(name: keyof CrosshairCallbacks, run: CrosshairCallbacks["show"]): this {
    this.#callbacks[take("callback", choice(Object.values(CALLBACKS)), name)] = take("callback", callback<() => unknown>(), run);
    return this;
  }

  async _perform({ show }: Turn, waitMS = 0): Promise<void> {
    const placed = !show.isHalted && (await (await script.load()).showCrosshair(this.#options, this.#callbacks));
    if (!placed) return void (show.isCancelled = true);
    const place = new Whereabouts("crosshair", placed);
    show.places.set(this.#name, (turn, side) => place.resolve(turn, side));
    if (waitMS > 0) await wait(waitMS);
  }

  #set(changes: PlainObject): this {
    readCrosshair((this.#options = withChanges(this.#options, compact(changes))));
    return this;
  }
}
