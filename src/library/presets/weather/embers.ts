import { embers, SOOT } from "../parts/pieces";
import { curve, toward } from "../parts/values";
import { haze, weather } from "../parts/weather";

export const emberfall = weather(
  "embers",
  "#ff6a14",
  { x: 0.5, y: -0.6 },
  {
    smoke: haze(8, 0.2, 2.5, { tint: toward(SOOT, 0.85) }),

    cinders: { ...embers([0.07, 0.14]), density: 3.5, life: [1800, 3600], drag: 0, alpha: curve(1, 0.5, 1, 0.6, 1, 0.4) },
    embers: {
      ...embers([0.14, 0.26]),
      density: 1.2,
      life: [1400, 2800],
      drag: 0,
      swirl: 0.9,
      carried: [1.2, 2.2],
      stretch: 0.09,
    },
  },
);
