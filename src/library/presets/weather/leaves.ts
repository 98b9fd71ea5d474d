import { COLOR, toward } from "../parts/values";
import { litter, weather } from "../parts/weather";

const AUTUMN = [COLOR, toward("#ffd83a", 0.55), toward("#b01810", 0.55), toward("#7c9a26", 0.5)];

export const leaves = weather("leaves", "#e67c1e", { x: 0.9, y: 0.15 }, litter("leaf", 0.9, [0.28, 0.46], AUTUMN));
