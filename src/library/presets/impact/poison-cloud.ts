import { UPRIGHT, type Layer } from "../parts/layer";
import { flames, scorch, smoke } from "../parts/pieces";
import { blast, preset } from "../parts/preset";
import { COLOR, shade, toward } from "../parts/values";

const gas = {
  life: [1900, 2700],
  radius: 0.7,
  speed: [0.3, 1.5],
  drag: 1.6,
  swirl: 0.18,
  duration: 1500,
} satisfies Partial<Layer>;

export const poisonCloud = preset(
  "poison-cloud",
  { color: "#7fc41c" },
  blast({
    stain: scorch(3.4, { life: 4000, tint: shade(-0.6), alpha: 0.55 }),
    gush: smoke([1.1, 1.6], {
      ...gas,
      burst: 14,
      duration: undefined,
      radius: 0.2,
      speed: [1.5, 4],
      drag: 3,
      tint: shade(-0.4),
      alpha: 0.7,
      fade: { in: 80, out: 0.6 },
    }),
    gas: smoke([1.1, 1.7], { ...gas, rate: 12, tint: [COLOR, shade(-0.25), toward("#e4f04a", 0.45)], alpha: 0.55 }),
    fumes: flames([0.8, 1.3], { ...gas, rate: 7, spin: [-40, 40], tint: toward("#f2ff7a", 0.5), alpha: 0.35, fade: 0.45 }),
    bubbles: {
      ...UPRIGHT,
      texture: "bubble",
      rate: 16,
      delay: 200,
      duration: 2400,
      size: [0.12, 0.32],
      life: [500, 900],
      grow: [0.2, 1],
      radius: 1.3,
      speed: [0.1, 0.3],
      angle: -90,
      tint: shade(0.5),
      fade: { in: 0.2, out: 70 },
      look: "glow",
    },
  }),
);
