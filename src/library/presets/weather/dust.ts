import { COLOR, curve, shade } from "../parts/values";
import { blown, gloom, haze, SHAFTS, weather, type WeatherLayer } from "../parts/weather";

/** The motes have the noise of the shafts, and so light up as they drift through one. */
const lit = { ...SHAFTS, strength: 1.2, softness: 0.5 };
const mote = { life: [4000, 8000], drift: 0.6, look: "glow" } satisfies Partial<WeatherLayer>;

export const dust = weather(
  "dust",
  "#e6c88c",
  { x: 0.08, y: 0.03 },
  {
    shade: gloom(shade(-0.9), 0.5),
    air: haze(0.5, { ...blown(13, 13), pattern: "mist", ramp: [shade(-0.3), COLOR] }, { alpha: 0.45 }),
    shafts: haze(
      0.66,
      { ...SHAFTS, ramp: [COLOR, shade(0.4)], strength: 0.9, softness: 0.8, glow: 0.7, exposure: 2.4 },
      { alpha: 0.75, look: "glow" },
    ),
    specks: { ...mote, texture: "dot", density: 26, size: [0.018, 0.05], tint: shade(0.6), material: lit },
    fibres: {
      ...mote,
      texture: "fluff",
      density: 2,
      size: [0.04, 0.08],
      spin: [-40, 40],
      scale: { x: 1, y: 0.5 },
      altitude: [0.1, 0.45],
      tint: shade(0.6),
      alpha: curve(0.5, 1, 0.4, 1, 0.5),
      material: lit,
    },
    blurred: {
      ...mote,
      texture: "dot",
      density: 3,
      size: [0.04, 0.1],
      altitude: [0.55, 0.72],
      tint: shade(0.4),
      alpha: [0.12, 0.35],
      fade: 0.4,
    },
  },
);
