import { ALIGNED } from "../parts/layer";
import { COLOR, shade } from "../parts/values";
import { shadowed, weather, type WeatherLayer } from "../parts/weather";

const bird = {
  texture: "bird",
  life: [9000, 14_000],
  ...ALIGNED,
  carried: [0.85, 1.15],
  swirl: 0.35,
  fade: 0.05,
} satisfies Partial<WeatherLayer>;

export const birds = weather(
  "birds",
  "#f1ede4",
  { x: 1.6, y: -0.5 },
  {
    ...shadowed("flock", {
      ...bird,
      density: 0.3,
      size: [0.42, 0.55],
      flipbook: { fps: 16, randomStart: true },
      altitude: [0.2, 0.35],
      tint: [COLOR, shade(-0.15)],
    }),
    ...shadowed(
      "high",
      { ...bird, seed: 2, density: 0.1, size: [0.55, 0.65], flipbook: { fps: 9, randomStart: true }, altitude: [0.45, 0.55] },
      0.18,
    ),
  },
);
