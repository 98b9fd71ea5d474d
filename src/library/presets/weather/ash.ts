import { TUMBLE } from "../parts/layer";
import { tracers } from "../parts/pieces";
import { COLOR, shade, toward } from "../parts/values";
import { banks, blown, falling, flurry, gusts, haze, shadowed, weather, type WeatherLayer } from "../parts/weather";

const flake = {
  texture: "chip",
  life: [3500, 6000],
  drift: 1.3,
  spin: [-120, 120],
  scale: TUMBLE,
  ...falling([0.3, 0.55]),
} satisfies Partial<WeatherLayer>;
/** Charred scraps, whose rims still glow. */
const SMOULDERING = {
  ramp: ["#141110", "#2e2927", "#4a3a34", "#ff5a10"],
  noise: "clouds",
  scale: 3,
  strength: 0.85,
  softness: 0.12,
  exposure: 0.6,
  relief: 0.8,
  edge: 3.6,
  edgeWidth: 0.24,
  erosion: { start: 0.05, end: 0.4 },
};
/** Where the smoke is thin, a fire shows through it. */
const PALL = [toward("#401404", 0.95), toward("#140c0a", 0.95), shade(-0.85), shade(-0.6), shade(-0.2)];

export const ash = weather(
  "ash",
  "#aaa5a0",
  { x: 0.45, y: 0.15 },
  {
    settled: banks(0.5, [shade(-0.8), shade(-0.4), COLOR], 0.75),
    pall: haze(1.15, { ...blown(16, 16, 1.2), pattern: "mist", ramp: PALL }, { alpha: 0.56 }),
    fine: flurry(0.66, [shade(-0.15), shade(0.3)], 0.65),
    flakes: {
      ...flake,
      density: 8,
      size: [0.05, 0.15],
      tint: [shade(0.5), COLOR, shade(-0.4), shade(-0.85)],
      material: gusts(20, 13, 2),
    },
    ...shadowed(
      "scraps",
      { ...flake, texture: "orb", density: 0.6, size: [0.14, 0.42], material: SMOULDERING, look: "glow" },
      0.2,
    ),
    cinders: {
      ...tracers([0.2, 0.34], {}, "#ff5a10"),
      density: 0.6,
      life: [900, 2000],
      carried: [1.5, 3],
      drag: 0,
      swirl: 0.6,
      stretch: 0.08,
      fade: 0.2,
    },
    blurred: {
      ...flake,
      texture: "glow",
      density: 2,
      size: [0.12, 0.22],
      altitude: [0.65, 0.75],
      tint: [COLOR, shade(-0.8)],
      alpha: 0.6,
    },
  },
);
