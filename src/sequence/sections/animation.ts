import { change, glidesByItself, snappedCorner, teleport, type Changeable } from "../../host/changes";
import { isToken } from "../../host/placeables";
import { text } from "../../host/text";
import { easingNamed } from "../../math/easing";
import { clamp, mix, RADIANS_PER_DEGREE, type Point } from "../../math/geometry";
import { VFXError } from "../../schema/error";
import { boolean, color, number, point } from "../../schema/kinds";
import { badOption } from "../../schema/parse";
import { optional } from "../../schema/structures";
import { easeEntries, flag, span, take, takeFlag, takeOptions, type Eased } from "../arguments";
import { Whereabouts, type Location } from "../places";
import type { Turn } from "../show";
import { findOnScene, pointOf, survey, type Elevated, type Site } from "../sites";
import { wait } from "../waiting";
import { Section } from "./section";

/** Sequencer counts a speed in pixels for each frame, at 60 frames a second. */
const FRAME_MS = 1000 / 60;
const USUAL_SPEED = 23;
/** How often a tile is saved while it glides. */
const STEP_MS = 50;
/** A token faces south at rotation 0. */
const FACING_DEGREES = 90;

type Timed = Required<Eased> & { duration: number };
type Numbers = Record<string, number>;

/** Moves, turns, fades or hides a token or a tile, by changing its document with the caller's own rights. */
export class AnimationSection extends Section {
  #document?: Changeable;
  readonly #changes: Record<string, unknown> = {};
  readonly #glides: (Timed & { key: "alpha" | "rotation"; to?: number })[] = [];
  #way?: Required<Eased> & { to: Whereabouts; relativeToCenter: boolean; isTeleport: boolean };
  #facing?: Timed & { to: Whereabouts; rotationOffset: number };
  #offset: Point = { x: 0, y: 0 };
  #speed = USUAL_SPEED;
  #duration?: number;
  #snaps = false;
  #stopsBeside = false;

  /** What follows a teleport must find the token at its new place. */
  override get _blocks(): boolean {
    return super._blocks || Boolean(this.#way?.isTeleport && !this.#way.delay && !this._timing.delay.max);
  }

  on(target: object | string): this {
    this.#document = findOnScene(target) as Changeable | undefined;
    if (!this.#document) throw this.#noObject(target);
    return this;
  }

  /** A point is where the top left corner goes, unless `relativeToCenter` or `snapToGrid` make it the centre. */
  teleportTo(to: Location, options?: { delay?: number; relativeToCenter?: boolean }): this {
    return this.#go("teleportTo", to, options);
  }

  moveTowards(to: Location, options?: Eased & { relativeToCenter?: boolean }): this {
    return this.#go("moveTowards", to, options);
  }

  /** In pixels for each sixtieth of a second. */
  moveSpeed(speed: number): this {
    this.#speed = take("moveSpeed", number({ min: 0, above: true }), speed);
    return this;
  }

  duration(ms: number): this {
    this.#duration = take("duration", span, ms);
    return this;
  }

  offset(offset: Partial<Point>): this {
    this.#offset = take("offset", point(), offset);
    return this;
  }

  snapToGrid(snaps = true): this {
    this.#snaps = takeFlag("snapToGrid", snaps);
    return this;
  }

  /** Stops beside the target instead of on it. */
  closestSquare(stopsBeside = true): this {
    this.#stopsBeside = takeFlag("closestSquare", stopsBeside);
    return this;
  }

  rotateTowards(to: Location, options?: Eased & { duration?: number; rotationOffset?: number; cacheLocation?: boolean }): this {
    const entries = { duration: optional(span, 0), rotationOffset: optional(number(), 0), towardsCenter: optional(boolean()) };
    const read = takeOptions("rotateTowards", { ...easeEntries, ...entries, cacheLocation: flag }, options);
    this.#facing = { ...read, to: new Whereabouts("rotateTowards", to, read) };
    return this;
  }

  rotate(degrees: number): this {
    return this.#set("rotation", take("rotate", number(), degrees));
  }

  rotateIn(degrees: number, ms: number, options?: Eased): this {
    return this.#glide("rotateIn", "rotation", take("rotateIn", number(), degrees), ms, options);
  }

  rotateOut(degrees: number, ms: number, options?: Eased): this {
    return this.#glide("rotateOut", "rotation", take("rotateOut", number(), degrees), ms, options);
  }

  opacity(alpha: number): this {
    return this.#set("alpha", take("opacity", number({ min: 0, max: 1 }), alpha));
  }

  fadeIn(ms: number, options?: Eased): this {
    return this.#glide("fadeIn", "alpha", undefined, ms, options);
  }

  fadeOut(ms: number, options?: Eased): this {
    return this.#glide("fadeOut", "alpha", 0, ms, options);
  }

  /** Without a colour, it takes the tint off. */
  tint(tint?: number | string | null): this {
    const hex = take("tint", color(), tint || 0xffffff).toString(16);
    return this.#set("texture.tint", `#${hex.padStart(6, "0")}`);
  }

  hide(hides = true): this {
    return this.#set("hidden", takeFlag("hide", hides));
  }

  show(shows = true): this {
    return this.#set("hidden", !takeFlag("show", shows));
  }

  async _perform(turn: Turn, waitMS?: number): Promise<void> {
    const document = this.#document;
    if (!document) {
      if (this.#way || this.#facing || this.#glides.length || Object.keys(this.#changes).length) throw this.#noObject(undefined);
      // Macros open an empty animation before a `thenDo`, or as a pause.
      if (waitMS !== undefined) await wait((this.#duration ?? 0) + waitMS);
      return;
    }
    if (!document.isOwner) throw new VFXError(`Sequence: ${text("Sequence.NotYours")}`);
    const site = survey(document);
    const atOnce = Object.entries(this.#changes).filter(([key]) => !this.#glides.some((glide) => glide.key === key));
    const steps: (Timed & { changes: Numbers; isTeleport?: boolean })[] = this.#glides.map((glide) => ({
      ...glide,
      changes: { [glide.key]: glide.to ?? (this.#changes.alpha as number | undefined) ?? 1 },
    }));
    const corner = site && this.#destination(document, site, turn);
    if (this.#way && corner) {
      const distance = Math.hypot(corner.x - document.x, corner.y - document.y);
      const duration = this.#way.isTeleport ? 0 : (this.#duration ?? (distance / this.#speed) * FRAME_MS);
      steps.push({ ...this.#way, duration, changes: corner as unknown as Numbers });
    }
    const faced = site && this.#facing?.to.resolve(turn, "end");
    if (this.#facing && faced) {
      const { x, y } = pointOf(faced);
      const degrees = Math.atan2(y - site.start.y, x - site.start.x) / RADIANS_PER_DEGREE - FACING_DEGREES;
      steps.push({ ...this.#facing, changes: { rotation: (((degrees + this.#facing.rotationOffset) % 360) + 360) % 360 } });
    }
    const saved = steps.map(async ({ changes, duration, delay, ease, isTeleport }) => {
      if (delay > 0) await wait(delay);
      await (isTeleport ? teleport(document, changes as unknown as Point) : glide(document, changes, duration, ease));
    });
    if (atOnce.length) saved.push(change(document, Object.fromEntries(atOnce)).then(() => undefined));
    const length = Math.max(this.#duration ?? 0, ...steps.map(({ duration, delay }) => duration + delay));
    const allSaved = turn.show.track(Promise.all(saved));
    if (!length) await allSaved;
    if (waitMS !== undefined) await wait(length + waitMS);
  }

  /** Of the top left corner. */
  #destination(document: Changeable, { width, height, start }: Site, turn: Turn): Elevated | undefined {
    const spot = this.#way?.to.resolve(turn, "end");
    if (!this.#way || !spot) return undefined;
    const [to, isObject] = [pointOf(spot), spot.site.document !== undefined && isToken(spot.site.document)];
    const isCenter = this.#way.relativeToCenter || (this.#snaps && this.#way.isTeleport && !isObject);
    const along = (axis: "x" | "y", own: number, other: number) => {
      const gap = to[axis] - start[axis];
      const apart = (own + other) / 2;
      if (this.#stopsBeside) return start[axis] + Math.sign(gap) * Math.max(0, Math.abs(gap) - apart) - own / 2;
      return to[axis] - (isCenter ? own : isObject ? other : 0) / 2;
    };
    const x = along("x", width, spot.site.width) + this.#offset.x;
    const y = along("y", height, spot.site.height) + this.#offset.y;
    const corner = this.#snaps ? snappedCorner(document, { x, y }) : { x: Math.round(x), y: Math.round(y) };
    return to.elevation === undefined ? corner : { ...corner, elevation: to.elevation };
  }

  #go(call: string, to: Location, options: unknown): this {
    const read = takeOptions(call, { ...easeEntries, relativeToCenter: flag, cacheLocation: flag }, options);
    // An elevation alone, or one axis, leaves the rest as it is.
    const { x, y } = this.#document ?? {};
    const whole = typeof to === "object" && to && !survey(to) && Object.keys(to).length ? { x, y, ...to } : to;
    this.#way = { ...read, to: new Whereabouts(call, whole, read), isTeleport: call === "teleportTo" };
    return this;
  }

  #set(key: string, value: unknown): this {
    this.#changes[key] = value;
    return this;
  }

  #glide(call: string, key: "alpha" | "rotation", to: number | undefined, ms: number, options: unknown): this {
    this.#glides.push({ key, to, duration: take(call, span, ms), ...takeOptions(call, easeEntries, options) });
    return this;
  }

  #noObject(given: unknown): VFXError {
    const problem = badOption(["on"], text("Sequence.Takes.Object"), given);
    return new VFXError(`Sequence: ${problem.message}`, { problems: [problem] });
  }
}

async function glide(document: Changeable, changes: Numbers, duration: number, ease: string): Promise<unknown> {
  if (glidesByItself(document) || !duration) return change(document, changes, duration, ease);
  const from = { ...(document as unknown as Numbers) };
  for (let time = STEP_MS; time < duration + STEP_MS; time += STEP_MS) {
    const share = easingNamed(ease)(clamp(time / duration, 0, 1));
    const now = Object.entries(changes).map(([key, to]) => [key, mix(from[key] ?? to, to, share)]);
    await Promise.all([change(document, Object.fromEntries(now) as Numbers), wait(STEP_MS)]);
  }
}
