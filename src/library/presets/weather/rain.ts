import { shade } from "../parts/values";
import { gloom, rainfall, weather } from "../parts/weather";

export const rain = weather("rain", "#9cc2f0", { x: 2.5, y: 0 }, { wet: gloom(shade(-0.85), 0.36), ...rainfall(1) });
