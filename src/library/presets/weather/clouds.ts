import { COLOR, shade, toward } from "../parts/values";
import { blown, haze, weather } from "../parts/weather";

const ramp = [toward("#060c1c", 0.97), toward("#39445c", 0.8), toward("#8c9ab4", 0.6), shade(-0.06), COLOR];

export const clouds = weather(
  "clouds",
  "#ffffff",
  { x: 0.4, y: 0.1 },
  { clouds: haze(0.46, { ...blown(15, 15), noise: "billows", pattern: "overcast", churn: 0.08, ramp, softness: 0.2 }) },
);
