import { AURAS } from "./auras";
import { FLIERS } from "./fliers";
import { LIGHTS } from "./lights";
import { MATTER } from "./matter";
import { SNOW } from "./snow";

/** The GLSL that the presets' materials name. */
export const sources = { ...MATTER, ...AURAS, ...LIGHTS, ...SNOW, ...FLIERS };
