import { COLOR, toward } from "../parts/values";
import { litter, weather } from "../parts/weather";

const AUTUMN = [COLOR, toward("#ffd83a", 0.55), toward("#b01810", 0.55), toward("#7c9a26", 0.5)];
const TURNING = [toward("#40200c", 0.85), toward("#702410", 0.8), AUTUMN[2], COLOR, toward("#f0d040", 0.7)];

export const leaves = weather("leaves", "#e67c1e", { x: 0.9, y: 0.15 }, litter("leaf", 1, [0.28, 0.46], AUTUMN, TURNING));
