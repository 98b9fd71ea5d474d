import { ALIGNED } from "../parts/layer";
import { COLOR, shade } from "../parts/values";
import { blown, haze, shadowed, weather, type WeatherLayer } from "../parts/weather";

const bird = {
  texture: "bird",
  life: [9000, 14_000],
  ...ALIGNED,
  swirl: 0.35,
  roam: 0.45,
  fade: 0.05,
} satisfies Partial<WeatherLayer>;

export const birds = weather(
  "birds",
  "#f1ede4",
  { x: 1.6, y: -0.5 },
  {
    cloudShadows: haze(
      0.6,
      { ...blown(30, 30, 0.2), ramp: [shade(-0.9)], softness: 0.4, warp: 0.1 },
      { alpha: 0.22, look: "ground" },
    ),
    ...shadowed("flock", {
      ...bird,
      density: 0.45,
      size: [0.55, 0.75],
      flipbook: { fps: 16, randomStart: true },
      altitude: [0.08, 0.16],
      tint: [COLOR, shade(-0.15)],
    }),
    ...shadowed(
      "high",
      { ...bird, seed: 2, density: 0.12, size: [0.9, 1.1], flipbook: { fps: 9, randomStart: true }, altitude: [0.2, 0.28] },
      0.18,
    ),
  },
);
