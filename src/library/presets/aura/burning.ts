import { hearth } from "../parts/fire";
import { at, DISC, preset } from "../parts/preset";
import { SOOT } from "../parts/stuff";

const char = { ...DISC, size: 1.05, feather: 0.7, material: { ramp: [SOOT], noise: "clouds", softness: 0.8 }, alpha: 0.75 };
const fire = hearth({ radius: 0.5, pattern: "pyre", size: 1.3, lift: 0.35, zoom: "token" }, { ...char, look: "ground" });

export const burning = preset("burning", { color: "#ff6a14" }, at(fire, { zoom: "token" }));
