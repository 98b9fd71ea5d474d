import type * as v from "valibot";
import { mix } from "../math/geometry";
import { Random, randomSeed } from "../math/random";
import { number, seed } from "../schema/kinds";
import { parse } from "../schema/parse";
import { checked, optional, options } from "../schema/structures";
import { tolerant } from "../schema/tolerance";

const entries = {
  amplitude: optional(number(), 1),
  scale: optional(number(), 1),
  maxReferences: optional(
    checked(number({ min: 1, max: 65_536, integer: true }), "Effects.Takes.PowerOfTwo", (count) => (count & (count - 1)) === 0),
    256,
  ),
  seed: optional(seed()),
};
const schema = tolerant(options(entries), { "*": true, seed: false });

export type SmoothNoiseOptions = v.InferInput<typeof schema>;

/** One-dimensional value noise. */
export class SmoothNoise {
  /** The noise lies between 0 and this. */
  amplitude: number;
  /** Multiplies the input: the noise turns about once per whole number. */
  scale: number;
  readonly #references: Float64Array;

  constructor(input: SmoothNoiseOptions = {}) {
    const { amplitude, scale, maxReferences, seed } = parse(schema, input, "SmoothNoise");
    const random = new Random(seed ?? randomSeed());
    this.amplitude = amplitude;
    this.scale = scale;
    this.#references = Float64Array.from({ length: maxReferences }, () => random.next());
  }

  generate(x: number): number {
    const position = x * this.scale;
    const index = Math.floor(position);
    const share = position - index;
    const mask = this.#references.length - 1;
    return (
      this.amplitude * mix(this.#references[index & mask], this.#references[(index + 1) & mask], share * share * (3 - 2 * share))
    );
  }
}
