import type { ColorMatrix, Filter } from "pixi.js";
import { PIXI } from "../../host/pixi";
import { clamp } from "../../math/geometry";
import { hashUnit } from "../../math/random";
import { GlowFilter } from "./glow";
import { COLOR_KEYS, type FilterOptions } from "./options";

/** In screen pixels. It bounds the padding, however far the view is zoomed in. */
const WIDEST = 256;
const MOST_BLUR_PASSES = 8;

/** Gives an option's value as its tweens have it now. */
type Read = (key: string, base: number) => number;

export interface SpriteFilter {
  filter: Filter;
  /** Those that it draws with, beside itself. */
  helpers?: Filter[];
  /** Lengths are the scene's, so the picture is the same at any `zoom`. */
  update(read: Read, zoom: number): void;
}

const onScreen = (length: number, zoom: number) => clamp(Math.abs(length) * zoom, 0, WIDEST);

/** One colour matrix after another. Each row has four factors and a summand. */
function after(first: ColorMatrix, second: ColorMatrix): ColorMatrix {
  return second.map((own, index) => {
    const [row, column] = [index - (index % 5), index % 5];
    return [0, 1, 2, 3].reduce((sum, at) => sum + second[row + at] * first[at * 5 + column], column === 4 ? own : 0);
  }) as ColorMatrix;
}

export function makeFilter(options: FilterOptions, seed: number): SpriteFilter {
  switch (options.type) {
    case "colorMatrix": {
      const filter = new PIXI.ColorMatrixFilter();
      const update = (read: Read) => {
        filter.reset();
        for (const key of options.order ?? COLOR_KEYS) {
          const before = filter.matrix;
          // PIXI overwrites a factor while it multiplies. Sequencer's macros are tuned to the colours that this gives.
          filter[key](read(key, options[key]), Boolean(options.order));
          if (!options.order) filter.matrix = after(before, filter.matrix);
        }
      };
      return { filter, update };
    }
    case "glow": {
      const filter = new GlowFilter();
      Object.assign(filter.uniforms, { uColor: new PIXI.Color(options.color).toRgbArray(), uKnockout: Number(options.knockout) });
      const update = (read: Read, zoom: number) => {
        const { uniforms } = filter;
        filter.padding = Math.ceil((uniforms.uDistance = onScreen(read("distance", options.distance), zoom)));
        uniforms.uOuter = Math.max(0, read("outerStrength", options.outerStrength));
        uniforms.uInner = Math.max(0, read("innerStrength", options.innerStrength));
        uniforms.uAlpha = clamp(read("alpha", options.alpha), 0, 1);
      };
      return { filter, helpers: [filter.across], update };
    }
    case "blur": {
      const filter = new PIXI.BlurFilter(0, clamp(Math.round(options.quality), 1, MOST_BLUR_PASSES));
      const update = (read: Read, zoom: number) => {
        const both = options.blur ?? options.strength;
        for (const axis of ["blurX", "blurY"] as const)
          filter[axis] = onScreen(read(axis, read("blur", read("strength", options[axis] ?? both))), zoom);
      };
      return { filter, helpers: [filter.blurXFilter, filter.blurYFilter], update };
    }
    case "noise": {
      const filter = new PIXI.NoiseFilter();
      const update = (read: Read) => {
        filter.noise = read("noise", options.noise);
        filter.seed = read("seed", options.seed ?? hashUnit(seed, 9));
      };
      return { filter, update };
    }
  }
}
