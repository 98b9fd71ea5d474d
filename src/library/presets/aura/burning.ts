import { hearth } from "../parts/fire";
import { at, preset } from "../parts/preset";

export const burning = preset("burning", { color: "#ff5a10" }, at(hearth(0.44, 0.68, 58), { zoom: "token" }));
