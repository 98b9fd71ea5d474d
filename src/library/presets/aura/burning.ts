import { hearth } from "../parts/fire";
import { at, preset } from "../parts/preset";

// The flames keep to the rim, so that the token can still be told.
export const burning = preset("burning", { color: "#ff5a10" }, at(hearth([0.36, 0.48], 0.6, 26), { zoom: "token" }));
