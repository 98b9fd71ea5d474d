import { curve, scaled, toward } from "../parts/values";
import { weather, type WeatherLayer } from "../parts/weather";

/** With one seed, the two layers hold the same particles: a light, and the insect within it. */
const swarm = {
  seed: 1,
  texture: "glow",
  density: 0.8,
  life: [4000, 7000],
  drift: 2.2,
  swirl: 0.15,
  alpha: curve(0, 1, 0.9, 0.1, 0.15, 1, 1, 0.2, 0.9, 0),
} satisfies Partial<WeatherLayer>;

export const fireflies = weather(
  "fireflies",
  "#b0dc14",
  { x: 0, y: 0 },
  {
    lights: { ...swarm, size: [0.3, 0.6], viewMargin: scaled(0.3), look: "glow" },
    flies: {
      ...swarm,
      texture: "spark",
      size: [0.09, 0.17],
      viewMargin: scaled(0.3),
      tint: toward("#ffffc8", 0.8),
      look: "glow",
    },
  },
);
