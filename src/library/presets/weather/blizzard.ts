import { ALIGNED } from "../parts/layer";
import { toward } from "../parts/values";
import { haze, weather } from "../parts/weather";

export const blizzard = weather(
  "blizzard",
  "#f0f6ff",
  { x: 8, y: 2 },
  {
    chill: haze(9, 0.45, { tint: toward("#4f6f9c", 0.7), carried: [0.2, 0.4] }),
    gusts: haze(5, 0.5, { ...ALIGNED, life: [1500, 2800], scale: { x: 1, y: 0.4 }, carried: [0.6, 1] }),
    far: { texture: "dot", density: 8, size: [0.03, 0.07], life: [900, 1600], carried: [0.4, 0.8], swirl: 1.2, stretch: 0.01 },
    near: { texture: "dot", density: 2.2, size: [0.06, 0.12], life: [700, 1300], swirl: 1.6, stretch: 0.018, alpha: [0.6, 1] },
    flakes: { texture: "flake", density: 0.25, size: [0.16, 0.3], life: [900, 1600], swirl: 1.5, spin: [-400, 400] },
  },
);
