import { UPRIGHT, type Layer } from "../parts/layer";
import { glow, shock, twinkles } from "../parts/pieces";
import { at, preset } from "../parts/preset";
import { COLOR, curve, shade, toward } from "../parts/values";

const rising = { duration: 1000, delay: 150, radius: 0.6, speed: [0.5, 1.1], angle: -90 } satisfies Partial<Layer>;

export const heal = preset(
  "heal",
  { color: "#2fd66b" },
  at(
    {
      glow: glow(2.8, { life: 1700, fade: { in: 0.2, out: 0.5 } }),
      swirl: {
        texture: "swirl",
        size: 2.3,
        life: 1400,
        grow: [1.2, 0.8],
        spin: -220,
        tint: toward("#fff6b0", 0.5),
        alpha: 0.8,
        fade: { in: 0.25, out: 0.5 },
        look: "glow",
      },
      rings: shock(2, { texture: "ring", every: 320, duration: 800, life: 800, grow: [0.4, 1], fade: { in: 0.15, out: 0.7 } }),
      twinkles: twinkles([0.14, 0.32], { ...rising, rate: 26, radius: 0.8, tint: [shade(0.8), toward("#ffe860", 0.7)] }),
      crosses: {
        ...rising,
        ...UPRIGHT,
        texture: "cross",
        rate: 12,
        size: [0.26, 0.46],
        life: [750, 1050],
        grow: [0.3, 1],
        tint: curve(shade(0.85), shade(0.25), COLOR, COLOR),
        look: "glow",
      },
    },
    { zoom: "token" },
  ),
);
