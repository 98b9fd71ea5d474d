import { hearth } from "../parts/fire";
import { at, preset } from "../parts/preset";

export const torch = preset("torch", { color: "#ff7a1a" }, at(hearth(0.05, 0.72, 14)));
