import { toward } from "../parts/values";
import { haze, weather } from "../parts/weather";

export const snow = weather(
  "snow",
  "#f4f9ff",
  { x: 0.3, y: 0 },
  {
    chill: haze(8, 0.25, { tint: toward("#5c7ba6", 0.7) }),
    far: { texture: "dot", density: 5, size: [0.035, 0.075], life: [3000, 5000], fall: [0.25, 0.5], drift: 0.6, alpha: [0.6, 1] },
    near: {
      texture: "dot",
      density: 1.2,
      size: [0.08, 0.13],
      life: [3000, 5000],
      fall: [0.5, 0.85],
      drift: 1,
      grow: [1.2, 1, 0.7],
    },
    flakes: {
      texture: "flake",
      density: 0.45,
      size: [0.17, 0.32],
      life: [3000, 5000],
      fall: [0.6, 1],
      drift: 1.2,
      spin: [-70, 70],
      grow: [1.2, 1, 0.7],
    },
  },
);
