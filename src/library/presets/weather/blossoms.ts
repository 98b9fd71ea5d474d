import { TUMBLE } from "../parts/layer";
import { COLOR, shade, toward } from "../parts/values";
import { weather } from "../parts/weather";

export const blossoms = weather(
  "blossoms",
  "#ff9ec4",
  { x: 0.7, y: 0.1 },
  {
    fallen: { texture: "petal", density: 0.5, size: [0.11, 0.16], life: [7000, 12_000], carried: 0, alpha: 0.8, look: "ground" },
    petals: {
      texture: "petal",
      density: 1.9,
      size: [0.14, 0.27],
      life: [4000, 7000],
      fall: [0.1, 0.4],
      carried: [0.6, 1.5],
      grow: [1.2, 1, 0.75],
      drift: 1,
      swirl: 0.35,
      spin: [-160, 160],
      scale: TUMBLE,
      tint: [COLOR, shade(0.3), shade(0.6), toward("#e83c82", 0.35)],
      fade: 0.12,
    },
  },
);
