import { embers, flash, glow, sparks, twinkles } from "../parts/pieces";
import { blast, preset } from "../parts/preset";
import { COLOR, scaled, shade } from "../parts/values";

const flying = { walls: "bounce", gravity: { y: scaled(2.5) } };

export const sparkShower = preset(
  "sparks",
  { color: "#ff8812" },
  blast({
    glow: glow(2.2, { life: 600, alpha: 0.7 }),
    sparks: sparks([0.25, 0.45], { ...flying, burst: 44, life: [450, 950], speed: [2, 8] }),
    sputter: sparks([0.18, 0.3], { ...flying, rate: 100, duration: 380, tint: [COLOR, shade(-0.2)], speed: [2, 6] }),
    embers: embers([0.08, 0.15], { ...flying, burst: 22, life: [800, 1400], speed: [1, 4.5], swirl: 0.2 }),
    flash: flash(1.9),
    glint: twinkles(1.3, { life: 420, grow: [1, 0.4, 0.7, 0], tint: shade(0.9) }),
  }),
);
