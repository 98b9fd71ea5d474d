import { ALIGNED } from "../parts/layer";
import { COLOR, curve, scaled, shade, toward } from "../parts/values";
import { blown, gloom, haze, weather, type WeatherLayer } from "../parts/weather";

const GOLD = toward("#ffd040", 0.7);
const LAMP = { pattern: "firefly", ramp: [shade(-0.92), toward("#10a060", 0.6), COLOR, GOLD], exposure: [1.3, 2], glow: 0.5 };

const swarm = {
  texture: "glow",
  life: [4000, 7000],
  roam: 0.4,
  alpha: curve(0, 1, 1, 0.15, 0.5, 1, 1, 0.3, 1, 0),
  fade: 0.05,
  look: "glow",
} satisfies Partial<WeatherLayer>;
/** With one seed, the layers hold the same particles: an insect, and the light that it throws on the ground. */
const flying = { ...swarm, seed: 1, density: 0.48, size: 0, swirl: 0.3, viewMargin: scaled(1) };

export const fireflies = weather(
  "fireflies",
  "#b0dc14",
  { x: 0, y: 0 },
  {
    dusk: gloom(toward("#04102c", 0.97), 0.72),
    mist: haze(
      0.55,
      { ...blown(15, 15), pattern: "mist", ramp: [toward("#103050", 0.9), toward("#408090", 0.8)] },
      { alpha: 0.5 },
    ),
    pools: { ...flying, width: { min: 0.9, max: 1.4 }, tint: shade(-0.85), look: "light" },
    far: {
      ...swarm,
      texture: "glow",
      density: 20,
      size: [0.04, 0.13],
      roam: 0.2,
      drift: 1,
      material: { ...blown(15, 15), ramp: [COLOR, GOLD], strength: 2.1, softness: 0.2, exposure: 2.3, glow: 0.5 },
    },
    flies: {
      ...flying,
      ...ALIGNED,
      texture: "orb",
      width: { min: scaled(0.75), max: scaled(1.3) },
      scale: { x: 1, y: 0.5 },
      particleAnchor: { x: 0.72, y: 0.5 },
      altitude: [0, 0.18],
      material: LAMP,
    },
    blurred: {
      ...swarm,
      texture: "dot",
      density: 0.9,
      size: [0.07, 0.15],
      altitude: [0.6, 0.74],
      tint: [toward("#201000", 0.7), shade(-0.82)],
      look: "light",
    },
  },
);
