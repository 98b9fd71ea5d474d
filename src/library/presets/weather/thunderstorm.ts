import { COLOR, curve, shade } from "../parts/values";
import { blown, haze, rainfall, weather, type WeatherLayer } from "../parts/weather";

const BOLT = { ramp: [COLOR], pattern: "fork", softness: 0.16, glow: 0.4, exposure: 1.3 };
/** With one seed, each bolt has its glare. A wide view has no more of them, and `scale` leaves them alone.
 * Both swell and die slowly enough for calm mode. */
const strike = {
  seed: 1,
  density: 0.05,
  emission: { max: 2 },
  life: [2500, 4500],
  carried: 0,
  viewMargin: 0,
  fade: 0,
  look: "glow",
} satisfies Partial<WeatherLayer>;

/** Low clouds stand in for the sheets of rain, which saves a pass over the map. */
const { sheets: _sheets, ...rain } = rainfall(1.25, 0.75);

export const thunderstorm = weather(
  "thunderstorm",
  "#9cb8f5",
  { x: 4.5, y: 1 },
  {
    ...rain,
    scud: haze(
      0.5,
      { ...blown(22, 22, 0.4), pattern: "mist", ramp: [shade(-0.95), shade(-0.8), shade(-0.35)], softness: 0.6 },
      { alpha: 0.7 },
    ),
    glare: {
      ...strike,
      texture: "glow",
      size: 0,
      width: 10,
      tint: COLOR,
      alpha: curve(0, 0.5, 0.35, 0.15, 0.05, 0, 0, 0, 0, 0, 0, 0),
      blend: "add",
    },
    bolts: { ...strike, texture: "dot", size: 0, width: 7, material: BOLT, alpha: curve(0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0) },
  },
);
