import { text } from "../../host/text";
import type { PlainObject } from "../../math/objects";
import { VFXError } from "../../schema/error";
import { span, take, takeOptions } from "../arguments";
import type { Compiled } from "../compiled";
import { asReference, placeEntries, Whereabouts, type Location, type PlaceOptions } from "../places";
import type { Turn } from "../show";
import { compact } from "./media";
import { PlayedSection } from "./played";

/** "CENTER", "TOP", "BOTTOM", "LEFT" or "RIGHT", or one of Foundry's `TEXT_ANCHOR_POINTS`. */
type Side = string | number;

/** Text that drifts away from a place, like a damage number. */
export class ScrollingTextSection extends PlayedSection {
  #place?: Whereabouts;
  readonly #fields: PlainObject = { content: "" };

  atLocation(location: Location, options?: PlaceOptions): this {
    this.#place = new Whereabouts("atLocation", location, takeOptions("atLocation", placeEntries, options));
    return this;
  }

  /** `style` is a PIXI text style. */
  text(content: string, style: object = {}): this {
    const { duration, distance, jitter, anchor, direction, ...textStyle } = style as PlainObject;
    return this.#set({ content, textStyle, duration, distance, jitter, textAnchor: anchor, scrollDirection: direction });
  }

  duration(ms: number): this {
    return this.#set({ duration: take("duration", span, ms) });
  }

  anchor(side: Side): this {
    return this.#set({ textAnchor: side });
  }

  direction(side: Side): this {
    return this.#set({ scrollDirection: side });
  }

  /** From 0 to 1. */
  jitter(jitter: number): this {
    return this.#set({ jitter });
  }

  _compile(turn: Turn): Compiled | undefined {
    if (!this.#place) throw new VFXError(`Sequence: ${text("Sequence.NoLocation")}`);
    const spot = this.#place.resolve(turn);
    if (!spot) return undefined;
    const { field: origin, references } = asReference(spot, "origin");
    return { effect: { components: { scrollingText: { type: "scrollingText", origin, ...this.#fields } } }, references };
  }

  #set(fields: PlainObject): this {
    Object.assign(this.#fields, compact(fields));
    return this;
  }
}
