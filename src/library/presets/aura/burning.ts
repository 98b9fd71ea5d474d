import { hearth } from "../parts/fire";
import { at, preset } from "../parts/preset";

// The flames keep to the rim, so that the token can still be told.
export const burning = preset("burning", { color: "#ff5a10" }, at(hearth([0.4, 0.48], 0.52, 36), { zoom: "token" }));
