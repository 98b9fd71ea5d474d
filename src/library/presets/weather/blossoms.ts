import { COLOR, shade } from "../parts/values";
import { litter, weather } from "../parts/weather";

const PINKS = [COLOR, shade(0.3), shade(0.6)];

export const blossoms = weather("blossoms", "#ff86b6", { x: 0.7, y: 0.1 }, litter("petal", 2.1, [0.14, 0.28], PINKS));
