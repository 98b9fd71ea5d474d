import type { References } from "../../effects";
import type { EffectSource, TableOptions } from "../../table";
import { dataOf } from "../../table/source";
import type { Compiled } from "../compiled";
import { asReference } from "../places";
import type { Turn } from "../show";
import { pointOf } from "../sites";
import { PlayedSection } from "./played";

const PLACES = ["origin", "target"];

/** One of the toolkit's own effects. It takes what `play` takes, and a section's name for its `origin` or `target`. */
export class VfxSection extends PlayedSection {
  readonly #effect: Compiled["effect"];
  readonly #references: References;

  constructor(effect: EffectSource, references?: References | null, options?: TableOptions) {
    super();
    this.#effect = dataOf(effect);
    this.#references = { ...references };
    Object.assign(this._options, typeof effect === "string" && { name: effect }, options);
  }

  _compile(turn: Turn): Compiled | undefined {
    const [references, defaults] = [{ ...this.#references }, { ...this.#effect.defaults }];
    for (const key of PLACES) {
      const named = turn.show.places.get(references[key] as string);
      if (!named) continue;
      const spot = named(turn, key === "origin" ? "start" : "end");
      if (!spot) return undefined;
      if (typeof spot.place !== "string") references[key] = pointOf(spot);
      else {
        const moved = asReference(spot, `${key}Token`);
        Object.assign(references, moved.references, { [key]: undefined });
        defaults[key] = moved.field;
      }
    }
    return { effect: { ...this.#effect, defaults }, references };
  }
}
