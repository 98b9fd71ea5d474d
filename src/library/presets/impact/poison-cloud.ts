import { type Layer } from "../parts/layer";
import { mist, scorch, smoke, twinkles } from "../parts/pieces";
import { blast, preset } from "../parts/preset";
import { COLOR, HOT, shade } from "../parts/values";

const gas = { life: [1900, 2700], radius: 0.6, speed: [0.3, 1.5], drag: 1.6, swirl: 0.18 } satisfies Partial<Layer>;

export const poisonCloud = preset(
  "poison-cloud",
  { color: "#8ad41e" },
  blast({
    stain: scorch(3.4, { life: 4000, tint: shade(-0.6), alpha: 0.55 }),
    gush: smoke([1.3, 1.7], { ...gas, burst: 10, radius: 0.2, speed: [1, 2.4], tint: shade(-0.35), fade: { in: 80, out: 0.6 } }),
    gas: mist([1.6, 2.2], { ...gas, rate: 11, duration: 1500, tint: [COLOR, COLOR, HOT], alpha: 0.6 }),
    bubbles: twinkles([0.16, 0.38], {
      texture: "bubble",
      rate: 16,
      duration: 2600,
      grow: [0.2, 1],
      radius: 1.3,
      tint: shade(0.6),
    }),
  }),
);
