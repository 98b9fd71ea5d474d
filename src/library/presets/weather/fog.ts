import { shade, toward } from "../parts/values";
import { blown, haze, weather } from "../parts/weather";

export const fog = weather(
  "fog",
  "#e4ebf2",
  { x: 0.25, y: 0.04 },
  {
    banks: haze(0.72, {
      ...blown(14, 14),
      pattern: "mist",
      ramp: [toward("#404c60", 0.75), toward("#8894a8", 0.6), shade(-0.05), shade(0.6)],
      warp: 0.8,
      strength: 0.7,
      churn: 0.35,
    }),
  },
);
