import * as v from "valibot";
import { gridSize } from "../host/canvas";
import { snapped } from "../host/grid";
import { text } from "../host/text";
import { mix, TAU, type Point } from "../math/geometry";
import { VFXError } from "../schema/error";
import { boolean, number, point } from "../schema/kinds";
import { badOption } from "../schema/parse";
import { either, optional } from "../schema/structures";
import { didYouMean } from "../schema/suggest";
import { flag } from "./arguments";
import type { Turn } from "./show";
import { findOnScene, lastSiteOf, pointOf, shifted, spotOf, survey, type Elevated, type Site, type Spot } from "./sites";

/** A token, tile, template, Region or point, an object's id, or the name of an earlier section. */
export type Location = string | Elevated | object;

export const placeEntries = {
  cacheLocation: flag,
  randomOffset: optional(either("Sequence.Takes.RandomOffset", [number(), boolean()]), 0),
  offset: optional(point()),
  local: flag,
  gridUnits: flag,
};

export type PlaceOptions = v.InferInput<v.ObjectSchema<typeof placeEntries, undefined>>;
type ReadOptions = Partial<v.InferOutput<v.ObjectSchema<typeof placeEntries, undefined>>>;

/** A location that a call was given. A name is looked up only when the chain plays. */
export class Whereabouts {
  readonly #site?: Site;

  constructor(
    private readonly call: string,
    private readonly given: Location,
    private readonly options: ReadOptions = {},
  ) {
    this.#site = survey(findOnScene(given) ?? given) ?? lastSiteOf(given);
    if (!this.#site && typeof given !== "string") throw this.#notAPlace();
  }

  /** Undefined where its token was hidden and is gone. */
  resolve(turn: Turn, side: "start" | "end" = "start"): Spot | undefined {
    const { cacheLocation, randomOffset, offset, local, gridUnits } = this.options;
    const named = typeof this.given === "string" ? turn.show.places.get(this.given) : undefined;
    if (!named && !this.#site) throw this.#notAPlace(didYouMean(this.given as string, turn.show.places.keys()));
    let spot = named ? named(turn, side) : spotOf(this.#site as Site, side, cacheLocation);
    if (!spot) return undefined;
    spot = strayed(spot, Number(randomOffset ?? 0), turn, this.call);
    if (!offset) return spot;
    const step = inPixels(offset, gridUnits);
    return local ? { ...spot, localOffset: step } : shifted(spot, step);
  }

  #notAPlace(hint = ""): VFXError {
    const problem = badOption([this.call], text("Sequence.Takes.Location"), this.given);
    return new VFXError(`Sequence: ${problem.message}${hint}`, { problems: [problem] });
  }
}

export function inPixels({ x, y }: Point, gridUnits?: boolean): Point {
  const unit = gridUnits ? gridSize() : 1;
  return { x: x * unit, y: y * unit };
}

/** Anywhere within this share of the object's size. */
export function strayed(spot: Spot, share: number, turn: Turn, choice: string): Spot {
  const stray = (axis: string, size: number) => (turn.chance(choice + axis) - 0.5) * size * share;
  return shifted(spot, { x: stray("x", spot.site.width), y: stray("y", spot.site.height) });
}

/** Beside a target, as seen from where the shot came. A blow from next door only grazes it. */
export function missing(spot: Spot, from: Spot | undefined, turn: Turn): Spot {
  const [to, origin] = [pointOf(spot), from && pointOf(from)];
  const [side, far] = [turn.chance("missSide"), turn.chance("missBy")];
  const isClose = origin && Math.hypot(to.x - origin.x, to.y - origin.y) <= 2 * gridSize();
  const heading = origin && Math.atan2(to.y - origin.y, to.x - origin.x);
  const aside = Math.sign(side - 0.5) * mix(1.2, 1.9, Math.abs(2 * side - 1));
  const angle = heading === undefined ? side * TAU : heading + aside;
  const reach = isClose ? 0.5 : mix(0.75, 1.25, far);
  return shifted(spot, { x: Math.cos(angle) * spot.site.width * reach, y: Math.sin(angle) * spot.site.height * reach });
}

export function onGrid(spot: Spot): Spot {
  const at = pointOf(spot);
  const { x, y } = snapped(at);
  return shifted(spot, { x: x - at.x, y: y - at.y });
}

/** For components that take a place without an offset: a reference moves it and keeps its token. */
export function asReference(spot: Spot, name: string) {
  const { x, y } = spot.localOffset ? shifted(spot, spot.localOffset).offset : spot.offset;
  return { field: { reference: name, ...(x || y ? { deltas: { x, y } } : {}) }, references: { [name]: spot.place } };
}
