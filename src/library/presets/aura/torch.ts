import { hearth } from "../parts/fire";
import { at, DISC, preset } from "../parts/preset";
import { RED, SOOT } from "../parts/stuff";
import { COLOR, toward } from "../parts/values";

const material = { pattern: "coals", ramp: [SOOT, "#4a403a", toward(RED, 0.6), COLOR], exposure: 1.1 };
const fire = hearth({ radius: 0.12, pattern: "flame", size: 0.85, lift: 0.55 }, { ...DISC, size: 0.4, material });

export const torch = preset("torch", { color: "#ff7a1a" }, at(fire));
