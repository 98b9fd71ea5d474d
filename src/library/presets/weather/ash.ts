import { TUMBLE } from "../parts/layer";
import { embers } from "../parts/pieces";
import { COLOR, shade } from "../parts/values";
import { blown, falling, gusts, haze, shadowed, weather, type WeatherLayer } from "../parts/weather";

const flake = {
  texture: "fluff",
  life: [3500, 6000],
  drift: 1,
  swirl: 0.25,
  spin: [-120, 120],
  scale: TUMBLE,
} satisfies Partial<WeatherLayer>;
/** Charred scraps, whose rims still glow. */
const SMOULDERING = {
  ramp: ["#1a1716", "#2e2927", "#3b3230", "#ff5a10"],
  noise: "clouds",
  scale: 3.5,
  strength: 0.75,
  softness: 0.06,
  exposure: 0.6,
  edge: 2.6,
  edgeWidth: 0.17,
  erosion: { start: 0.05, end: 0.4 },
};

export const ash = weather(
  "ash",
  "#aaa5a0",
  { x: 0.25, y: 0 },
  {
    settled: haze(
      0.5,
      { ...blown(10, 10, 0), churn: 0, noise: "grains", ramp: [shade(-0.2), COLOR], softness: 0.6, warp: 0.2 },
      { alpha: 0.55, look: "ground" },
    ),
    pall: haze(0.66, { ...blown(18, 18, 1.6), pattern: "mist", ramp: [shade(-0.9), shade(-0.75), shade(-0.35)] }, { alpha: 0.9 }),
    fine: {
      texture: "dot",
      density: 8,
      size: [0.02, 0.045],
      life: [3000, 5000],
      swirl: 0.25,
      ...falling(0.2),
      tint: shade(0.3),
      material: gusts(18, 18, 1.6),
    },
    flakes: { ...flake, density: 2.6, size: [0.07, 0.16], ...falling([0.3, 0.55]), tint: [shade(0.6), shade(0.2), shade(-0.15)] },
    ...shadowed(
      "scraps",
      {
        ...flake,
        texture: "orb",
        density: 0.55,
        size: [0.16, 0.3],
        ...falling([0.3, 0.55]),
        material: SMOULDERING,
        look: "glow",
      },
      0.12,
    ),
    cinders: { ...embers([0.06, 0.12]), density: 0.4, drag: 0, swirl: 0.3, material: { ramp: ["#ff5a10"], exposure: 2.4 } },
    blurred: {
      texture: "glow",
      density: 0.9,
      size: [0.1, 0.18],
      life: [2500, 4000],
      swirl: 0.25,
      altitude: [0.65, 0.72],
      alpha: 0.5,
    },
  },
);
