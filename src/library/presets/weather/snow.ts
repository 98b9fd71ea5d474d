import { weather } from "../parts/weather";

export const snow = weather(
  "snow",
  "#f4f9ff",
  { x: 0.3, y: 0 },
  {
    far: { texture: "speck", density: 6, size: [0.06, 0.11], life: [3000, 5000], fall: [0.25, 0.5], drift: 0.6, alpha: [0.6, 1] },
    near: {
      texture: "speck",
      density: 1.8,
      size: [0.11, 0.17],
      life: [3000, 5000],
      fall: [0.5, 0.85],
      drift: 1,
      grow: [1.2, 1, 0.7],
    },
    flakes: {
      texture: "flake",
      density: 0.45,
      size: [0.2, 0.36],
      life: [3000, 5000],
      fall: [0.6, 1],
      drift: 1.2,
      spin: [-70, 70],
      grow: [1.2, 1, 0.7],
    },
  },
);
