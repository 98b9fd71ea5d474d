import { ALIGNED } from "../parts/layer";

import { haze, weather } from "../parts/weather";

export const blizzard = weather(
  "blizzard",
  "#e4f0ff",
  { x: 8, y: 2 },
  {
    gusts: haze(4.5, 0.55, 5, { ...ALIGNED, life: [1500, 2800], scale: { x: 1, y: 0.5 }, carried: [0.6, 1] }),
    far: { texture: "dot", density: 11, size: [0.03, 0.07], life: [900, 1600], carried: [0.4, 0.8], swirl: 1.2, stretch: 0.01 },
    near: { texture: "dot", density: 2.6, size: [0.06, 0.12], life: [700, 1300], swirl: 1.6, stretch: 0.025, alpha: [0.6, 1] },
    flakes: { texture: "flake", density: 0.25, size: [0.16, 0.3], life: [900, 1600], swirl: 1.5, spin: [-400, 400] },
  },
  0.36,
);
