import { COLOR, shade } from "../parts/values";
import { haze, weather } from "../parts/weather";

export const dust = weather(
  "dust",
  "#e6c88c",
  { x: 0.08, y: 0.03 },
  {
    air: haze(8, 0.25, 5, { tint: shade(-0.2), scale: { x: 1, y: 0.3 }, rotation: { initial: 0.8, spread: 0 } }),
    specks: {
      texture: "speck",
      density: 7,
      size: [0.035, 0.08],
      life: [4000, 8000],
      drift: 0.6,
      tint: [shade(0.5), COLOR, shade(-0.4)],
    },
    motes: {
      texture: "glow",
      density: 0.7,
      size: [0.12, 0.3],
      life: [4000, 8000],
      drift: 0.8,
      tint: shade(0.4),
      alpha: [0.4, 0.8],
      fade: 0.4,
    },
  },
);
