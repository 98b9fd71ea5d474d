import type { DisplayObject, Filter, Renderer } from "pixi.js";
import { PIXI } from "../host/pixi";
import { currentAccount, type Account } from "./account";
import { fits, frameNumber, Turnstile } from "./work";

/** A smaller window counts as this many pixels, since painting it is cheap. */
const SMALLEST_SCREEN_PX = 500_000;
/** A mask is painted twice, but only into the stencil buffer. */
const MASK_COST = 0.25;

/** `overdraw` says how many times a plain sprite its shader costs. */
type Drawn = DisplayObject & { overdraw?: number };

const box = new PIXI.Rectangle();

/** What painting so many pixels costs, of which at most the whole screen can show. */
export function screensOf(pixels: number, { screen }: Renderer): number {
  const whole = screen.width * screen.height;
  return (pixels < whole ? pixels : whole) / Math.max(whole, SMALLEST_SCREEN_PX);
}

function screensUnder(object: DisplayObject, renderer: Renderer): number {
  const { width, height } = object.getBounds(true, box).fit(renderer.screen);
  return screensOf(width * height, renderer);
}

function passesOf(filter: Filter & { passes?: number }): number {
  return filter.enabled ? (filter instanceof PIXI.BlurFilter ? 2 * filter.quality : (filter.passes ?? 1)) : 0;
}

/** What an object's filters and mask cost, beside painting the object itself. */
export function screensAround(object: DisplayObject, renderer: Renderer): number {
  const { filters, mask } = object;
  let passes = 0;
  for (let index = 0; filters && index < filters.length; index++) passes += passesOf(filters[index]);
  const masked = mask instanceof PIXI.DisplayObject ? MASK_COST * screensUnder(mask, renderer) : 0;
  return masked + (passes && passes * screensUnder(object, renderer));
}

function screensWithin(object: Drawn, renderer: Renderer): number {
  if (!object.visible || !object.renderable || object.worldAlpha <= 0) return 0;
  const { overdraw = 1 } = object;
  const children = object.children as DisplayObject[] | undefined;
  let screens = screensAround(object, renderer);
  if (object.isSprite || !children?.length) screens += overdraw * screensUnder(object, renderer);
  for (let index = 0; children && index < children.length; index++) screens += screensWithin(children[index], renderer);
  return screens;
}

/** One display object's claim on the drawn area. Drawing it again within a frame replaces the claim. */
export class AreaClaim {
  private readonly turnstile = new Turnstile();
  private account: Account | undefined;
  private frame = -1;
  private wanted = 0;
  private taken = 0;

  /** Returns the share of `divisible` that may be drawn, or 0 where there is no room for `fixed`. */
  take(account: Account, fixed: number, divisible = 0): number {
    this.release();
    this.account = account;
    this.frame = frameNumber();
    account.note("screens", (this.wanted = fixed + divisible), 0);
    const left = account.left("screens");
    const isShown = this.turnstile.admits(fits("screens", fixed, left));
    const share = !isShown ? 0 : divisible ? Math.max(0, Math.min(1, (left - fixed) / divisible)) : 1;
    account.note("screens", 0, (this.taken = share && fixed + share * divisible));
    if (share < 1) account.wasShort = true;
    return share;
  }

  release(): void {
    if (this.frame === frameNumber()) this.account?.note("screens", -this.wanted, -this.taken);
    this.frame = -1;
  }
}

/** Has an object measured whenever it is drawn, and left out where the effect that is being advanced has painted enough. */
export function meterDrawing(object: DisplayObject): void {
  const account = currentAccount();
  if (!account) return;
  const claim = new AreaClaim();
  const render = object.render.bind(object);
  object.render = (renderer) => {
    if (object.visible && object.renderable && claim.take(account, screensWithin(object, renderer))) render(renderer);
  };
}
