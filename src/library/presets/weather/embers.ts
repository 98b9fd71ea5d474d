import { embers, glow, SOOT } from "../parts/pieces";
import { curve, toward } from "../parts/values";
import { haze, weather } from "../parts/weather";

export const emberfall = weather(
  "embers",
  "#ff6a14",
  { x: 0.5, y: -0.6 },
  {
    smoke: haze(7, 0.4, { tint: toward(SOOT, 0.82) }),
    glow: { ...glow([0.25, 0.5]), density: 0.5, life: [1500, 3000], swirl: 0.6, fade: 0.4, alpha: 0.7 },
    cinders: { ...embers([0.06, 0.13]), density: 2.6, life: [1800, 3600], drag: 0, alpha: curve(1, 0.5, 1, 0.6, 1, 0.4) },
    embers: {
      ...embers([0.13, 0.22]),
      density: 0.9,
      life: [1400, 2800],
      drag: 0,
      swirl: 0.9,
      carried: [1.2, 2.2],
      stretch: 0.06,
    },
  },
);
