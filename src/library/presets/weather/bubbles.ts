import { UPRIGHT } from "../parts/layer";
import { COLOR, curve, shade, toward } from "../parts/values";
import { blown, haze, shadowed, weather } from "../parts/weather";

const CAUSTICS = {
  ...blown(6.5, 6.5),
  pattern: "caustics",
  ramp: [toward("#002850", 0.9), toward("#10a0a8", 0.7), shade(0.75)],
  warp: 0.4,
  churn: 0.5,
};
const WOBBLE = {
  x: curve(1, 1.08, 0.94, 1.07, 0.95, 1.06, 0.95, 1.05, 1),
  y: curve(1, 0.93, 1.07, 0.94, 1.06, 0.95, 1.05, 0.95, 1),
};
const FILM = {
  ramp: [toward("#6050e0", 0.6), COLOR, toward("#80ffd8", 0.6), "#ffffff"],
  noise: "clouds",
  scale: 4,
  churn: 2,
  warp: 1,
  strength: 0,
  relief: 1.2,
  softness: 0.8,
  edge: 0.45,
  edgeWidth: 1,
};
const bubble = { texture: "bubble", ...UPRIGHT, drift: 0.8, fade: { in: 0.15, out: 90 } };

export const bubbles = weather(
  "bubbles",
  "#7fd0ff",
  { x: 0.1, y: 0 },
  {
    water: haze(1, CAUSTICS, { alpha: 0.7, look: "ground" }),
    fizz: {
      ...bubble,
      density: 16,
      size: [0.04, 0.11],
      life: [2000, 4000],
      fall: [-0.4, -0.15],
      tint: shade(0.5),
      material: { ...blown(14, 14), strength: 1.7, softness: 0.2 },
    },
    ...shadowed(
      "bubbles",
      {
        ...bubble,
        density: 1.7,
        size: [0.08, 0.36],
        life: [3000, 6000],
        fall: [-0.4, -0.15],
        scale: WOBBLE,
        altitude: { min: 0.25, max: 0.65, start: 0, end: 1 },
        material: FILM,
      },
      0.2,
    ),
  },
);
