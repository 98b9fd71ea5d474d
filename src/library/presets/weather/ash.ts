import { TUMBLE } from "../parts/layer";
import { embers } from "../parts/pieces";
import { COLOR, shade } from "../parts/values";
import { haze, weather } from "../parts/weather";

export const ash = weather(
  "ash",
  "#aaa5a0",
  { x: 0.25, y: 0 },
  {
    pall: haze(8, 0.3, 2.5, { tint: shade(-0.4) }),
    flakes: {
      texture: "flame",
      density: 4.5,
      size: [0.05, 0.28],
      life: [3500, 6000],
      fall: [0.25, 0.6],
      drift: 1,
      spin: [-120, 120],
      scale: TUMBLE,
      tint: [shade(0.6), COLOR, shade(-0.45), shade(-0.75)],
    },
    cinders: { ...embers([0.06, 0.12]), density: 0.25, drag: 0, swirl: 0.2, fall: [0.2, 0.4], tint: "#ff6a2a" },
  },
);
