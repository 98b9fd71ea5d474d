import { COLOR, shade, toward } from "../parts/values";
import { banks, falling, flurry, gloom, gusts, weather } from "../parts/weather";

export const snow = weather(
  "snow",
  "#f4f9ff",
  { x: 0.5, y: 0.2 },
  {
    shade: gloom(toward("#1c3050", 0.9), 0.55),
    dusting: banks(0.47, [toward("#6884b8", 0.7), toward("#a0b8e0", 0.35), COLOR], 0.48),
    flurries: flurry(0.66, [shade(-0.1), COLOR], 0.6),
    near: {
      texture: "fluff",
      density: 12,
      size: [0.035, 0.1],
      life: [3500, 5500],
      carried: [1, 2],
      drift: 1.2,
      spin: [-90, 90],
      ...falling([0.3, 0.55]),
      material: { ...gusts(20, 13, 2), strength: 0.95, softness: 0.35 },
    },
    blurred: {
      texture: "glow",
      density: 3.4,
      size: [0.07, 0.17],
      life: [2500, 4000],
      carried: [1.2, 2],
      drift: 1,
      stretch: 0.05,
      altitude: { min: 0.68, max: 0.78, start: 1, end: 0.85 },
      alpha: [0.35, 0.75],
    },
  },
);
