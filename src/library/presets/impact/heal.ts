import { type Layer } from "../parts/layer";
import { flash, glow, rune, shock, twinkles } from "../parts/pieces";
import { at, preset } from "../parts/preset";
import { shade, toward } from "../parts/values";

const rising = { duration: 1000, delay: 150, radius: [0.35, 0.85], speed: [0.6, 1.3], angle: -90 } satisfies Partial<Layer>;

export const heal = preset(
  "heal",
  { color: "#1fd65f" },
  at(
    {
      glow: glow(3.2, { life: 1700, fade: { in: 0.2, out: 0.5 } }),
      rays: flash(3.4, { life: 1500, spin: 25, tint: shade(0.2), alpha: 0.35, fade: { in: 0.2, out: 0.6 } }),
      swirl: rune(2.8, { texture: "swirl", life: 1400, grow: [1.2, 0.8], spin: -220, alpha: 0.7 }),
      rings: shock(2.4, { every: 300, duration: 500, life: 650, grow: [0.4, 1], fade: { in: 0.15, out: 0.7 } }),
      twinkles: twinkles([0.2, 0.42], { ...rising, rate: 26, tint: [shade(0.8), toward("#ffd83a", 0.7)] }),
      crosses: twinkles([0.3, 0.5], {
        ...rising,
        texture: "cross",
        rate: 14,
        life: [750, 1050],
        grow: [0.3, 1],
        tint: [shade(0.3), shade(0.7)],
      }),
    },
    { zoom: "token" },
  ),
);
