import { BLOW } from "../parts/attack";
import { type Layer } from "../parts/layer";
import { embers, flash, glints, glow, light, scorch, smoke, sparks } from "../parts/pieces";
import { blast, preset } from "../parts/preset";
import { wisps } from "../parts/stuff";
import { scaled, shade } from "../parts/values";

const flying = { walls: "bounce", gravity: { y: scaled(2.5) } };
/** With one seed, each spark flies in its own glow. */
const jet = {
  ...flying,
  seed: 1,
  burst: 36,
  life: [450, 1100],
  grow: [1, 0.9, 0.3],
  speed: [4, 12],
  angle: [-48, 48],
  drag: 3,
  stretch: 0.09,
} satisfies Partial<Layer>;

export const sparkShower = preset(
  "sparks",
  { color: "#ff8812", ...BLOW.defaults },
  blast(
    {
      mark: scorch(1.3, { life: 1500, alpha: 0.5 }),
      light: light(3, 800, { intensity: 0.55, flicker: 0.4, fadeIn: 20 }),
      smoke: smoke([0.7, 1.1], {
        burst: 5,
        life: [900, 1400],
        speed: [0.5, 3],
        angle: [-50, 50],
        material: wisps(["#6d6763", "#b5aea8"]),
      }),
      bloom: glow([0.25, 0.6], { ...jet, tint: shade(-0.3), alpha: 0.5, scale: { x: 1.3, y: 0.8 }, look: "light" }),
      jet: sparks([0.25, 0.6], { ...jet, scale: { x: 1, y: 1.1 } }),
      spray: sparks([0.18, 0.4], { ...flying, burst: 20, life: [400, 900], speed: [3, 8], stretch: 0.06 }),
      sputter: sparks([0.14, 0.3], { ...flying, rate: 100, duration: 520, speed: [2, 8], angle: [-80, 80], stretch: 0.06 }),
      embers: embers([0.08, 0.2], { ...flying, burst: 24, life: [1100, 1800], speed: [1, 6], angle: [-90, 90], swirl: 0.2 }),
      // Some burst again as they burn out, as iron does.
      crackle: glints([0.25, 0.5], {
        rate: 40,
        delay: 140,
        duration: 550,
        life: 130,
        radius: [0.8, 2.1],
        area: { radius: scaled([0.8, 2.1]), minAngle: -55, maxAngle: 55 },
      }),
      flash: flash(2),
      glint: glints(2.2, { life: 380, grow: [1, 0.4, 0.6, 0] }),
    },
    { direction: BLOW.direction },
  ),
);
