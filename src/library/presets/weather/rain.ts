import { rainfall, weather } from "../parts/weather";

export const rain = weather("rain", "#9cc2f0", { x: 2.5, y: 1.5 }, rainfall(1, 0.6));
