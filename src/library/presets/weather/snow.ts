import { COLOR, shade, toward } from "../parts/values";
import { blown, falling, gloom, gusts, haze, weather } from "../parts/weather";

const DUSTING = { ...blown(9, 9, 0), churn: 0, noise: "grains", ramp: [COLOR], softness: 0.6, warp: 0.2 };

export const snow = weather(
  "snow",
  "#f4f9ff",
  { x: 0.3, y: 0 },
  {
    shade: gloom(toward("#1c3050", 0.9), 0.3),
    dusting: haze(0.45, DUSTING, { alpha: 0.6, look: "ground" }),
    flurries: haze(0.45, { ...blown(26, 17, 2.5), ramp: [shade(-0.1), COLOR], softness: 1.1 }, { alpha: 0.7 }),
    far: {
      texture: "dot",
      density: 12,
      size: [0.025, 0.055],
      life: [3000, 5000],
      swirl: 0.2,
      ...falling(0.2),
      material: gusts(26, 17, 2.5),
    },
    near: {
      texture: "fluff",
      density: 4.5,
      size: [0.07, 0.13],
      life: [3500, 5500],
      swirl: 0.3,
      drift: 0.8,
      spin: [-90, 90],
      ...falling([0.35, 0.55]),
    },
    blurred: {
      texture: "glow",
      density: 1.5,
      size: [0.1, 0.17],
      life: [2500, 4000],
      swirl: 0.3,
      altitude: { min: 0.66, max: 0.75, start: 1, end: 0.8 },
      alpha: 0.75,
    },
  },
);
