import { TUMBLE } from "../parts/layer";
import { COLOR, shade, toward } from "../parts/values";
import { weather } from "../parts/weather";

export const leaves = weather(
  "leaves",
  "#d9741c",
  { x: 0.9, y: 0.15 },
  {
    fallen: {
      texture: "leaf",
      density: 0.35,
      size: [0.2, 0.3],
      life: [7000, 12_000],
      carried: 0,
      tint: [shade(-0.25), shade(-0.45)],
      look: "ground",
    },
    leaves: {
      texture: "leaf",
      density: 0.8,
      size: [0.28, 0.46],
      life: [4000, 7000],
      fall: [0.1, 0.5],
      carried: [0.5, 1.5],
      grow: [1.2, 1, 0.75],
      drift: 1.4,
      swirl: 0.25,
      spin: [-130, 130],
      scale: TUMBLE,
      tint: [COLOR, toward("#ffd83a", 0.55), toward("#b01810", 0.55), shade(-0.2), toward("#7c9a26", 0.5)],
      fade: 0.12,
    },
  },
);
