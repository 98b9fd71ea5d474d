import { UPRIGHT } from "../parts/layer";
import { COLOR, shade } from "../parts/values";
import { weather } from "../parts/weather";

export const bubbles = weather(
  "bubbles",
  "#7fd0ff",
  { x: 0.1, y: 0 },
  {
    fizz: {
      texture: "bubble",
      density: 2,
      size: [0.08, 0.16],
      life: [2000, 4000],
      fall: [-0.5, -0.2],
      drift: 0.5,
      ...UPRIGHT,
      tint: COLOR,
    },
    bubbles: {
      texture: "bubble",
      density: 0.7,
      size: [0.2, 0.55],
      life: [3000, 6000],
      fall: [-0.8, -0.35],
      grow: [0.6, 0.85, 1.1],
      drift: 1,
      ...UPRIGHT,
      tint: [COLOR, shade(0.5)],
      fade: { in: 0.15, out: 90 },
    },
  },
);
