import { shade, toward } from "../parts/values";
import { blown, haze, weather } from "../parts/weather";

export const fog = weather(
  "fog",
  "#e4ebf2",
  { x: 0.25, y: 0.04 },
  {
    banks: haze(0.76, {
      ...blown(16, 16),
      pattern: "mist",
      ramp: [toward("#303c50", 0.85), toward("#5c6a80", 0.62), shade(-0.08), shade(0.6)],
      warp: 0.65,
      strength: 0.7,
      churn: 0.35,
    }),
  },
);
