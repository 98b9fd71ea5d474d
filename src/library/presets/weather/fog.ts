import { COLOR, shade } from "../parts/values";
import { blown, haze, weather } from "../parts/weather";

export const fog = weather(
  "fog",
  "#e4ebf2",
  { x: 0.25, y: 0.04 },
  {
    banks: haze(0.66, {
      ...blown(17, 17),
      pattern: "mist",
      ramp: [shade(-0.42), shade(-0.12), COLOR],
      strength: 0.7,
      churn: 0.35,
    }),
  },
);
