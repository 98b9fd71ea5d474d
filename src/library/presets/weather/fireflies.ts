import { COLOR, curve, scaled, toward } from "../parts/values";
import { blown, gloom, haze, weather, type WeatherLayer } from "../parts/weather";

const BLINK = curve(0, 1, 0.9, 0.1, 0.15, 1, 1, 0.2, 0.9, 0);
const LAMP = { ramp: [toward("#10a040", 0.5), COLOR], exposure: 3.2, glow: 0.5, softness: 0.8 };

/** With one seed, the layers hold the same particles: an insect, its lamp, and the light that it throws on the ground. */
const swarm = {
  seed: 1,
  texture: "glow",
  density: 1,
  life: [4000, 7000],
  swirl: 0.3,
  roam: 0.4,
  viewMargin: scaled(0.7),
  alpha: BLINK,
  look: "glow",
} satisfies Partial<WeatherLayer>;
const flying = { ...swarm, altitude: [0, 0.2] };

export const fireflies = weather(
  "fireflies",
  "#b0dc14",
  { x: 0, y: 0 },
  {
    dusk: gloom(toward("#04102c", 0.97), 0.62),
    mist: haze(0.45, { ...blown(15, 15), pattern: "mist", ramp: [toward("#205060", 0.8)] }, { alpha: 0.5 }),
    pools: { ...swarm, size: 1, width: { min: 0.7, max: 1.4 }, tint: toward("#000000", 0.72), look: "light" },
    far: {
      ...swarm,
      seed: 2,
      density: 5,
      size: [0.07, 0.14],
      swirl: 0,
      roam: 0.2,
      tint: [COLOR, toward("#ffe860", 0.7)],
      material: { ...blown(16, 16), strength: 1.6, exposure: 1.6 },
    },
    trails: {
      ...flying,
      texture: "streak",
      size: [0.12, 0.2],
      stretch: 1.1,
      particleAnchor: { x: 0.9, y: 0.5 },
      tint: toward("#30b040", 0.4),
    },
    flies: {
      ...flying,
      texture: "fly",
      size: [0.1, 0.18],
      alpha: 0.9,
      rotation: { alignVelocity: true },
      particleAnchor: { x: 0.25, y: 0.5 },
      tint: toward("#ffffff", 0.7),
    },
    lights: { ...flying, size: [0.12, 0.3], material: LAMP },
    blurred: {
      ...swarm,
      seed: 3,
      density: 0.6,
      size: [0.14, 0.24],
      altitude: [0.6, 0.72],
      tint: toward("#000000", 0.5),
      look: "light",
    },
  },
);
