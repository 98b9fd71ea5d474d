import { TUMBLE } from "../parts/layer";
import { embers } from "../parts/pieces";
import { COLOR, shade, toward } from "../parts/values";
import { blown, falling, gusts, haze, shadowed, weather, type WeatherLayer } from "../parts/weather";

const flake = {
  texture: "fluff",
  life: [3500, 6000],
  drift: 1.3,
  spin: [-120, 120],
  scale: TUMBLE,
} satisfies Partial<WeatherLayer>;
/** Charred scraps, whose rims still glow. */
const SMOULDERING = {
  ramp: ["#1a1716", "#2e2927", "#3b3230", "#ff5a10"],
  noise: "clouds",
  scale: 3.5,
  strength: 0.75,
  softness: 0.14,
  exposure: 0.6,
  edge: 3.2,
  edgeWidth: 0.26,
  erosion: { start: 0.05, end: 0.4 },
};

export const ash = weather(
  "ash",
  "#aaa5a0",
  { x: 0.25, y: 0 },
  {
    settled: haze(
      0.65,
      { ...blown(12, 12, 0), churn: 0, pattern: "powder", ramp: [shade(-0.55), COLOR], softness: 0.5 },
      { alpha: 0.7, look: "ground" },
    ),
    pall: haze(
      0.78,
      { ...blown(18, 18, 1.6), pattern: "mist", ramp: [toward("#281410", 0.9), shade(-0.85), shade(-0.65), shade(-0.2)] },
      { alpha: 0.9 },
    ),
    fine: {
      texture: "dot",
      density: 18,
      size: [0.02, 0.045],
      life: [3000, 5000],
      drift: 1,
      ...falling(0.2),
      tint: shade(0.3),
      material: gusts(18, 18, 1.6),
    },
    flakes: { ...flake, density: 6.5, size: [0.05, 0.14], ...falling([0.3, 0.55]), tint: [shade(0.6), shade(0.2), shade(-0.15)] },
    ...shadowed(
      "scraps",
      {
        ...flake,
        texture: "orb",
        density: 0.8,
        size: [0.11, 0.25],
        ...falling([0.3, 0.55]),
        material: SMOULDERING,
        look: "glow",
      },
      0.12,
    ),
    cinders: { ...embers([0.06, 0.12]), density: 1.3, drag: 0, swirl: 0.3, material: { ramp: ["#ff5a10"], exposure: 2.4 } },
    blurred: {
      texture: "glow",
      density: 2,
      size: [0.1, 0.18],
      life: [2500, 4000],
      drift: 1,
      altitude: [0.65, 0.72],
      alpha: 0.5,
    },
  },
);
