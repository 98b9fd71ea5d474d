import { COLOR, shade, toward } from "../parts/values";
import { blown, flier, flock, haze, shadowed, weather } from "../parts/weather";

const colony = { pattern: "bats", ramp: [shade(-0.92), shade(-0.55), COLOR], softness: 0.035 };
const moonlit = [toward("#14244c", 0.92), toward("#4868a8", 0.85), toward("#c8dcff", 0.9)];

export const bats = weather(
  "bats",
  "#86686c",
  { x: 1.8, y: 0.4 },
  {
    murk: haze(1.25, { ...blown(18, 18, 0.3), pattern: "mist", ramp: moonlit }, { alpha: 0.55 }),
    swarm: flock(32, 0.85, colony),
    ...shadowed("stray", flier(0.16, [0.65, 0.95], [0.15, 0.35], 1, { ...colony, softness: 0.02 }), 0.28),
    near: flier(0.06, [0.8, 0.9], [0.55, 0.62], 1, { ...colony, softness: 0.07, exposure: 0.7 }),
  },
);
