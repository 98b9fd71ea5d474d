import { UPRIGHT } from "../parts/layer";
import { shade, toward } from "../parts/values";
import { haze, weather } from "../parts/weather";

export const bubbles = weather(
  "bubbles",
  "#9fdfff",
  { x: 0.1, y: 0 },
  {
    water: haze(8, 0.3, { tint: toward("#00508c", 0.7) }),
    fizz: {
      texture: "bubble",
      density: 2,
      size: [0.06, 0.13],
      life: [2000, 4000],
      fall: [-0.5, -0.2],
      drift: 0.5,
      ...UPRIGHT,
      tint: shade(0.4),
    },
    bubbles: {
      texture: "bubble",
      density: 0.5,
      size: [0.2, 0.55],
      life: [3000, 6000],
      fall: [-0.8, -0.35],
      grow: [0.6, 0.85, 1.1],
      drift: 1,
      ...UPRIGHT,
      tint: [shade(0.2), shade(0.7)],
      fade: { in: 0.15, out: 90 },
    },
  },
);
