import { COLOR, curve, shade } from "../parts/values";
import { blown, falling, flurry, litter, shadowed, weather, type WeatherLayer } from "../parts/weather";

const PINKS = [COLOR, shade(0.3), shade(0.6)];
const flower = {
  texture: "flower",
  density: 0.26,
  size: [0.24, 0.38],
  life: [4000, 6500],
  drift: 1.5,
  scale: { x: 1, y: curve(1, 0.55, 0.9, 0.45, 0.85, 0.6, 1) },
  spin: [-70, 70],
  ...falling([0.15, 0.35]),
  material: { ramp: ["#ffd860", shade(-0.3), COLOR, shade(0.5), shade(0.9)], softness: 0.6 },
  fade: 0.12,
} satisfies WeatherLayer;
const breeze = flurry(0.6, [shade(0.8), shade(0.4)], 0.3, blown(20, 14, 3.5));
/** The breeze stands in for the dappled shade, which saves a pass over the map. */
const { dapple: _dapple, ...petals } = litter("petal", 1.9, [0.14, 0.28], PINKS, [shade(-0.3), COLOR, shade(0.4), shade(0.9)]);

export const blossoms = weather(
  "blossoms",
  "#ff86b6",
  { x: 0.7, y: 0.1 },
  { breeze, ...petals, ...shadowed("flowers", { ...flower, seed: 2 }, 0.2) },
);
