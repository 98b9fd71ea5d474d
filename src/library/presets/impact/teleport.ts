import { flash, glow, rune, shock, sparks, twinkles } from "../parts/pieces";
import { at, preset } from "../parts/preset";
import { COLOR, curve, scaled, shade } from "../parts/values";

export const teleport = preset(
  "teleport",
  { color: "#9a4dff" },
  at(
    {
      glow: glow(3.2, { life: 1400, alpha: 0.7, fade: { in: 0.4, out: 0.4 } }),
      rune: rune(2.2, { life: 1150, spin: 80, tint: { start: COLOR, end: shade(0.4) } }),
      rift: glow(1.7, {
        texture: "dot",
        life: 820,
        grow: [0, 0.6, 0.9, 1, 1, 0.1],
        tint: shade(-0.8),
        alpha: 0.9,
        fade: { in: 0.3 },
      }),
      vortex: rune(2.4, {
        texture: "swirl",
        life: 820,
        grow: [1.2, 1.1, 1, 0.8, 0.15],
        spin: 620,
        tint: shade(0.4),
        fade: { in: 0.3 },
      }),
      drawn: sparks([0.25, 0.4], {
        rate: 70,
        duration: 520,
        life: 300,
        radius: [1.1, 1.5],
        velocity: { speed: scaled(3.6, "token"), radial: true, angle: 155 },
        drag: 0,
        tint: curve(COLOR, shade(0.7)),
        fade: 0.3,
      }),
      shock: shock(3.4, { delay: 780, tint: shade(0.2) }),
      twinkles: twinkles([0.15, 0.38], { delay: 780, burst: 34, life: [600, 1200], radius: 0.3, speed: [0.6, 4.5], drag: 3.5 }),
      flash: flash(3.6, { delay: 760, life: 320 }),
    },
    { zoom: "token" },
  ),
);
