import { ALIGNED } from "../parts/layer";
import { COLOR, shade } from "../parts/values";
import { blown, haze, shadowed, weather, type WeatherLayer } from "../parts/weather";

const bat = {
  texture: "bat",
  life: [4000, 7000],
  ...ALIGNED,
  carried: [0.6, 1.4],
  swirl: 2,
  flipbook: { fps: 30, randomStart: true },
  fade: 0.06,
} satisfies Partial<WeatherLayer>;

export const bats = weather(
  "bats",
  "#6b5560",
  { x: 1.8, y: 0.4 },
  {
    murk: haze(0.5, { ...blown(30, 16, 0.5), ramp: [COLOR, shade(0.45)], exposure: 2 }, { alpha: 0.5 }),
    ...shadowed("swarm", { ...bat, density: 0.7, size: [0.35, 0.55], altitude: [0.1, 0.3], tint: [COLOR, shade(-0.3)] }, 0.25),
    near: { ...bat, density: 0.16, size: [0.5, 0.62], altitude: [0.45, 0.6] },
  },
);
