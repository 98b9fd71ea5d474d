import { TUMBLE } from "../parts/layer";
import { embers } from "../parts/pieces";
import { COLOR, shade } from "../parts/values";
import { haze, weather } from "../parts/weather";

export const ash = weather(
  "ash",
  "#aaa5a0",
  { x: 0.25, y: 0 },
  {
    pall: haze(7, 0.5, { tint: shade(-0.55) }),
    soot: {
      texture: "dot",
      density: 4,
      size: [0.03, 0.06],
      life: [3000, 6000],
      fall: [0.15, 0.35],
      drift: 0.6,
      tint: [COLOR, shade(-0.8)],
    },
    flakes: {
      texture: "chip",
      density: 1.8,
      size: [0.09, 0.22],
      life: [3500, 6000],
      fall: [0.25, 0.6],
      drift: 1,
      spin: [-120, 120],
      scale: TUMBLE,
      tint: [shade(0.4), COLOR, shade(-0.4), shade(-0.75)],
    },
    cinders: { ...embers([0.06, 0.12]), density: 0.15, drag: 0, swirl: 0.2, fall: [0.2, 0.4], tint: "#ff6a2a" },
  },
);
