import { Lazy } from "../../runtime/lazy";

/** The shaders, and the painter that draws with them. Particles move without these, and show once they have arrived. */
export const gpu = Lazy.toPlay(() => import("./gpu"));
