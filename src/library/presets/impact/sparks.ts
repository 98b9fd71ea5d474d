import { embers, flash, glow, sparks, twinkles } from "../parts/pieces";
import { blast, preset } from "../parts/preset";
import { scaled, shade } from "../parts/values";

const flying = { radius: 0.05, walls: "bounce" };

export const sparkShower = preset(
  "sparks",
  { color: "#ff9a1f" },
  blast({
    glow: glow(1.8, { life: 380, alpha: 0.7 }),
    sparks: sparks([0.22, 0.4], { ...flying, burst: 38, speed: [2, 8], gravity: { y: scaled(2.5) } }),
    sputter: sparks([0.15, 0.28], { ...flying, rate: 110, duration: 260, speed: [1.5, 5], gravity: { y: scaled(2.5) } }),
    embers: embers([0.07, 0.13], { ...flying, burst: 20, life: [700, 1300], speed: [0.8, 3.6], swirl: 0.2 }),
    flash: flash(1.7, { life: 180 }),
    glint: twinkles(1.3, { life: 220, grow: [1, 0.3], tint: shade(0.9) }),
  }),
);
