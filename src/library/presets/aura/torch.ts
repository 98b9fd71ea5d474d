import { fume, light, tracers } from "../parts/pieces";
import { at, LASTING, preset } from "../parts/preset";
import { FLAME, RED, SOOT } from "../parts/stuff";
import { COLOR, scaled, toward } from "../parts/values";

const disc = { shape: "circle", feather: 0.02, ...LASTING, look: "glow" } as const;
const rising = { radius: 0.12, drag: 0, fade: { in: 0.4, out: 0.4 } };

export const torch = preset(
  "torch",
  { color: "#ff7a1a" },
  at({
    light: light(2.8, 0, { ...LASTING, color: toward("#ffd060", 0.35), flicker: 0.3 }),
    smoke: fume([0.8, 1.15], { ...rising, angle: [-100, -75], rate: 5, speed: [1, 1.4], alpha: 0.7 }),
    coals: {
      ...disc,
      size: 0.4,
      material: { pattern: "coals", ramp: [SOOT, "#4a403a", toward(RED, 0.6), COLOR], exposure: 1.1 },
    },
    flames: {
      ...disc,
      size: 0.85,
      offset: { y: scaled(-0.47) },
      material: { pattern: "flame", noise: "flames", ramp: FLAME.ramp, exposure: 1.7, glow: 0.25 },
    },
    embers: tracers([0.18, 0.3], {
      ...rising,
      angle: [-125, -55],
      rate: 9,
      life: [800, 1500],
      speed: [0.7, 1.5],
      swirl: 0.6,
      stretch: 0.03,
    }),
  }),
);
