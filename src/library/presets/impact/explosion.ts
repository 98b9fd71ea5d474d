import { DETONATION } from "../parts/fire";
import { blast, preset, shake } from "../parts/preset";

export const explosion = preset("explosion", { color: "#ff6a14" }, blast(DETONATION), shake(0, 10));
