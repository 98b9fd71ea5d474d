import type { Point } from "../../math/geometry";
import type { PlainObject } from "../../math/objects";
import { boolean, number, point, string } from "../../schema/kinds";
import { optional } from "../../schema/structures";
import { easeEntries, flag, take, takeFlag, takeOptions, type Eased } from "../arguments";
import { warnUnsupported } from "../unsupported";
import { inPixels, missing, onGrid, placeEntries, strayed, Whereabouts, type Location, type PlaceOptions } from "../places";
import { Turn, type Show } from "../show";
import { shifted, type Spot } from "../sites";
import { compact, MediaSection } from "./media";

export interface AttachOptions extends PlaceOptions {
  /** Such as "top-left". */
  align?: string;
  edge?: "inner" | "on" | "outer";
  /** `false` shows a GM's effect also to those who cannot see its token. */
  bindVisibility?: boolean;
  bindAlpha?: boolean;
  bindScale?: boolean;
  bindElevation?: boolean;
  bindRotation?: boolean;
  followRotation?: boolean;
}

export interface AimOptions extends PlaceOptions {
  /** Keeps up with the target. */
  attachTo?: boolean;
}

const bound = optional(boolean(), true);
const aimEntries = { ...placeEntries, attachTo: flag };
const attachEntries = {
  ...placeEntries,
  align: optional(string()),
  edge: optional(string()),
  bindVisibility: bound,
  bindAlpha: bound,
  bindScale: bound,
  bindElevation: bound,
  bindRotation: bound,
  followRotation: bound,
};

/** The calls that say where an effect is, and what it points at. */
export abstract class PlacedSection extends MediaSection {
  protected _keepsItsSize = false;
  protected _keepsItsElevation = false;
  #source?: Whereabouts;
  #target?: Whereabouts;
  #attachment: PlainObject = {};
  #nudge?: { by: Point; isLocal: boolean };
  #stray = 0;
  #isMissed = false;
  #snaps = false;

  atLocation(location: Location, options?: PlaceOptions): this {
    this.#source = new Whereabouts("atLocation", location, takeOptions("atLocation", placeEntries, options));
    return this;
  }

  /** Keeps it on a token or other object, and ends it with that. */
  attachTo(object: Location, options?: AttachOptions): this {
    const read = takeOptions("attachTo", attachEntries, options);
    this.#source = new Whereabouts("attachTo", object, { ...read, cacheLocation: false });
    this.#attachment = {
      follow: true,
      followAlpha: read.bindAlpha,
      followRotation: read.bindRotation && read.followRotation,
      align: this._read("attachTo", "align", read.align),
      edge: this._read("attachTo", "edge", read.edge),
      reveal: read.bindVisibility ? undefined : true,
    };
    this._keepsItsSize = !read.bindScale;
    this._keepsItsElevation = !read.bindElevation;
    return this;
  }

  stretchTo(target: Location, options?: AimOptions & { onlyX?: boolean | number; tiling?: boolean }): this {
    const sight = { requiresLineOfSight: flag, hideLineOfSight: flag };
    const read = takeOptions("stretchTo", { ...aimEntries, ...sight, onlyX: flag, tiling: flag }, options);
    if (read.requiresLineOfSight) warnUnsupported("stretchTo(…, {requiresLineOfSight: true})");
    return this.#aim("stretchTo", target, read, { aim: read.tiling ? "tile" : read.onlyX ? "stretchX" : "stretch" });
  }

  /** The name that `stretchTo` had in Sequencer 1. */
  reachTowards(...args: Parameters<PlacedSection["stretchTo"]>): this {
    return this.stretchTo(...args);
  }

  rotateTowards(target: Location, options?: AimOptions & { rotationOffset?: number; template?: boolean }): this {
    const read = takeOptions("rotateTowards", { ...aimEntries, rotationOffset: optional(number()), template: bound }, options);
    if (!read.template) this._fields.anchor ??= { x: 0, y: 0.5 };
    // An effect that is stretched or moved already points that way.
    const aim = this._fields.aim ?? "turn";
    return this.#aim("rotateTowards", target, read, { aim, aimRotation: read.rotationOffset });
  }

  moveTowards(target: Location, options?: AimOptions & Eased & { rotate?: boolean }): this {
    const read = takeOptions("moveTowards", { ...aimEntries, ...easeEntries, rotate: bound }, options);
    this.#move("moveTowards", { ease: read.ease, delay: read.delay });
    return this.#aim("moveTowards", target, read, { aim: read.rotate ? "move" : "slide" });
  }

  /** In pixels a second. */
  moveSpeed(speed: number): this {
    return this.#move("moveSpeed", { speed: take("moveSpeed", number({ min: 0, above: true }), speed) });
  }

  /** Shifts its target, or without one the effect itself. */
  offset(offset: Partial<Point>, options?: { gridUnits?: boolean; local?: boolean }): this {
    const { gridUnits, local } = takeOptions("offset", { gridUnits: flag, local: flag }, options);
    this.#nudge = { by: inPixels(take("offset", point(), offset), gridUnits), isLocal: local };
    return this;
  }

  /** Shifts the same end as `offset`, by chance, within this share of its object's size. */
  randomOffset(share: number | boolean = 1): this {
    this.#stray = Number(take("randomOffset", placeEntries.randomOffset, share));
    return this;
  }

  /** Lands beside its target. A later section at this one's name lands there too. */
  missed(isMissed = true): this {
    this.#isMissed = takeFlag("missed", isMissed);
    return this;
  }

  snapToGrid(snaps = true): this {
    this.#snaps = takeFlag("snapToGrid", snaps);
    return this;
  }

  override _announce(show: Show, index: number): void {
    const { name } = this._options;
    if (!name || show.places.has(String(name)) || !(this.#source ?? this.#target)) return;
    let isAsked = false;
    show.places.set(String(name), ({ repetition }) => {
      // Two sections may each take their place from the other.
      if (isAsked) return undefined;
      isAsked = true;
      try {
        const ends = this._ends(new Turn(show, index, repetition % (this._timing.repeats || 1)));
        return ends?.target ?? ends?.source;
      } finally {
        isAsked = false;
      }
    });
  }

  protected _startFrom(call: string, object: Location, options: unknown): void {
    this.#source ??= new Whereabouts(call, object, takeOptions(call, placeEntries, options));
  }

  /** Undefined where an end is a hidden token that is gone. */
  protected _ends(turn: Turn): { source?: Spot; target?: Spot } | undefined {
    const [source, target] = [this.#source?.resolve(turn), this.#target?.resolve(turn, "end")];
    if ((this.#source && !source) || (this.#target && !target)) return undefined;
    let last = target ?? source;
    if (!last) return {};
    if (this.#nudge) last = this.#nudge.isLocal ? { ...last, localOffset: this.#nudge.by } : shifted(last, this.#nudge.by);
    if (this.#stray) last = strayed(last, this.#stray, turn, "randomOffset");
    if (this.#isMissed) last = missing(last, target && source, turn);
    if (this.#snaps) last = onGrid(last);
    return target ? { source: source ?? target, target: last } : { source: last };
  }

  protected _placement({ source, target }: { source?: Spot; target?: Spot }): PlainObject {
    const moved = (offset?: Point) => (offset?.x || offset?.y ? offset : undefined);
    return {
      position: source?.place,
      offset: moved(source?.offset),
      localOffset: source?.localOffset,
      target: target?.place,
      targetOffset: moved(target?.offset),
      targetLocalOffset: target?.localOffset,
      follow: false,
      ...this.#attachment,
    };
  }

  #aim(call: string, target: Location, options: AimOptions & object, fields: PlainObject): this {
    this.#target = new Whereabouts(call, target, options as ConstructorParameters<typeof Whereabouts>[2]);
    Object.assign(this._fields, compact({ ...fields, followTarget: options.attachTo || undefined }));
    return this;
  }

  #move(call: string, fields: PlainObject): this {
    return this._set(call, "move", { ...(this._fields.move as object | undefined), ...fields });
  }
}
