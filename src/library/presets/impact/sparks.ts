import { BLOW } from "../parts/attack";
import { type Layer } from "../parts/layer";
import { embers, flash, fume, glow, light, scorch, tracers } from "../parts/pieces";
import { blast, preset } from "../parts/preset";
import { RED } from "../parts/stuff";
import { COLOR, scaled, shade, toward } from "../parts/values";

const flying = { walls: "bounce", gravity: { y: scaled(4.5) } };
/** With one seed, each drop of hot metal skitters in its own pool of light. */
const slag = {
  walls: "bounce",
  seed: 1,
  burst: 14,
  life: [1100, 1900],
  speed: [2, 8],
  angle: [-70, 70],
  drag: 3.2,
  swirl: 0,
} satisfies Partial<Layer>;

export const sparkShower = preset(
  "sparks",
  { color: "#ff8812", ...BLOW.defaults },
  blast(
    {
      mark: scorch(1.3, { life: 1500, alpha: 0.5 }),
      light: light(3, 1000, { intensity: 0.45, flicker: 0.4, fadeIn: 20 }),
      haze: glow([1.2, 1.8], {
        burst: 4,
        life: 800,
        speed: [3, 7],
        angle: [-35, 25],
        drag: 3,
        tint: shade(-0.2),
        alpha: 0.2,
        look: "light",
      }),
      smoke: fume([1.2, 1.8], { burst: 7, alpha: 0.9, life: [1100, 1600], speed: [0.5, 4], angle: [-50, 40] }),
      pools: glow([0.4, 0.6], { ...slag, tint: shade(-0.3), alpha: 0.5, look: "light" }),
      embers: embers([0.1, 0.22], slag),
      jet: tracers([0.25, 0.65], { ...flying, burst: 38, life: [450, 1100], speed: [4, 13], angle: [-55, 35] }),
      spray: tracers([0.2, 0.35], { ...flying, burst: 12, life: [300, 700], speed: [3, 7] }),
      sputter: tracers([0.2, 0.42], { ...flying, rate: 95, duration: 620, speed: [3, 9], angle: [-65, 55] }),
      // Some burst again as they burn out, as iron does.
      crackle: {
        texture: "orb",
        size: [0.5, 1.1],
        rate: 26,
        delay: 120,
        duration: 750,
        life: [160, 260],
        radius: [0.8, 2.1],
        area: { radius: scaled([0.8, 2.1]), minAngle: -50, maxAngle: 55 },
        material: {
          pattern: "scatter",
          ramp: [toward(RED, 0.4), COLOR],
          strength: 0.75,
          softness: 0.035,
          exposure: 2.8,
          glow: 0.3,
        },
        fade: { out: 0.3 },
        look: "glow",
      },
      flash: flash(1.5, { life: 260, speed: 3, angle: 0, drag: 6, stretch: 0.3 }),
    },
    { direction: BLOW.direction },
  ),
);
