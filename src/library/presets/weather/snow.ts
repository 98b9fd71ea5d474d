import { COLOR, shade, toward } from "../parts/values";
import { blown, falling, gloom, gusts, haze, weather } from "../parts/weather";

const DUSTING = { ...blown(13, 13, 0), churn: 0, pattern: "powder", ramp: [toward("#7090c8", 0.6), COLOR], softness: 0.45 };

export const snow = weather(
  "snow",
  "#f4f9ff",
  { x: 0.3, y: 0 },
  {
    shade: gloom(toward("#1c3050", 0.9), 0.36),
    dusting: haze(0.5, DUSTING, { alpha: 0.65, look: "ground" }),
    flurries: haze(0.45, { ...blown(26, 17, 2.5), pattern: "mist", ramp: [shade(-0.1), COLOR], softness: 1.1 }, { alpha: 0.5 }),
    far: {
      texture: "dot",
      density: 18,
      size: [0.025, 0.055],
      life: [3000, 5000],
      drift: 0.6,
      ...falling(0.2),
      material: gusts(26, 17, 2.5),
    },
    near: {
      texture: "fluff",
      density: 10,
      size: [0.045, 0.11],
      life: [3500, 5500],
      drift: 1.2,
      spin: [-90, 90],
      ...falling([0.35, 0.55]),
    },
    blurred: {
      texture: "glow",
      density: 2.6,
      size: [0.08, 0.17],
      life: [2500, 4000],
      drift: 1,
      altitude: { min: 0.66, max: 0.75, start: 1, end: 0.8 },
      alpha: 0.75,
    },
  },
);
