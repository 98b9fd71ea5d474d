import { effectRegistries, effectsApi } from "./effects";
import { compose, elements, forms, presets } from "./library";
import { importApi } from "./library/import";
import { behaviors, particlesApi } from "./particles";
import { VFXError } from "./schema/error";
import { sequenceApi } from "./sequence";
import { studioApi } from "./studio";
import { rules, systemsApi } from "./systems";
import { tableApi } from "./table";

/** The one object behind `VFXToolkit`, `game.modules.get("vfx-toolkit").api` and `CONFIG.Canvas.vfx.toolkit`. */
export const api = {
  ...particlesApi,
  ...effectsApi,
  ...tableApi,
  ...systemsApi,
  ...sequenceApi,
  ...importApi,
  ...studioApi,
  compose,
  VFXError,
  registry: { ...effectRegistries, behaviors, presets, forms, elements, rules },
};

export type VFXToolkitApi = typeof api;
