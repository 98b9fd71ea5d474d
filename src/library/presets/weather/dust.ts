import { COLOR, curve, shade } from "../parts/values";
import { haze, weather } from "../parts/weather";

export const dust = weather(
  "dust",
  "#e6cf9e",
  { x: 0.08, y: 0.03 },
  {
    air: haze(7, 0.22, { tint: shade(-0.25), scale: { x: 1.3, y: 0.5 }, rotation: { initial: 0.8, spread: 0 } }),
    specks: {
      texture: "dot",
      density: 5,
      size: [0.025, 0.055],
      life: [4000, 8000],
      drift: 0.5,
      swirl: 0.06,
      tint: [shade(0.5), COLOR, shade(-0.5)],
      alpha: curve(0.5, 1, 0.4, 1, 0.5),
    },
    motes: {
      texture: "glow",
      density: 0.7,
      size: [0.1, 0.24],
      life: [4000, 8000],
      drift: 0.8,
      tint: shade(0.4),
      alpha: [0.4, 0.8],
      fade: 0.4,
    },
  },
);
