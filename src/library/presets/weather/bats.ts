import { ALIGNED } from "../parts/layer";
import { COLOR, shade, toward } from "../parts/values";
import { blown, gloom, haze, shadowed, weather, type WeatherLayer } from "../parts/weather";

const bat = {
  texture: "bat",
  life: [4000, 7000],
  ...ALIGNED,
  swirl: 0.7,
  roam: 1.3,
  flipbook: { fps: 30, randomStart: true },
  fade: 0.06,
} satisfies Partial<WeatherLayer>;

export const bats = weather(
  "bats",
  "#8c7480",
  { x: 1.8, y: 0.4 },
  {
    dusk: gloom(toward("#182850", 0.9), 0.35),
    murk: haze(
      0.7,
      { ...blown(18, 18, 0.3), pattern: "mist", ramp: [toward("#405890", 0.75), toward("#d0e0ff", 0.8)] },
      { alpha: 0.75 },
    ),
    ...shadowed("swarm", { ...bat, density: 0.65, size: [0.45, 0.8], altitude: [0.08, 0.22], tint: [COLOR, shade(-0.3)] }, 0.25),
    near: { ...bat, density: 0.16, size: [0.7, 0.85], altitude: [0.35, 0.5] },
  },
);
