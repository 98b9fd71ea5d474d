import { createPingConfig } from "./canvas/pings";
import type { WeatherAmbience } from "./canvas/weather";
import { configure, type VfxConfig } from "./core-vfx";
import type { RegionBehaviorType } from "./data/region-behavior-type";
import { documentClasses } from "./documents/classes";
import { SENSES } from "./geometry/edges";
import { ClockwiseSweepPolygon } from "./geometry/source-polygon";
import { isV14 } from "./options";

export function createConfig() {
  const vfx: { vfx?: VfxConfig } = isV14 ? { vfx: configure({ enabled: false, components: {}, animations: {}, paths: {} }) } : {};
  return {
    ...Object.fromEntries(Object.entries(documentClasses).map(([name, documentClass]) => [name, { documentClass }])),
    RegionBehavior: {
      dataModels: {} as Record<string, typeof RegionBehaviorType | undefined>,
      typeIcons: {} as Record<string, string>,
      typeLabels: {} as Record<string, string>,
    },
    Dice: { randomUniform: Math.random },
    specialStatusEffects: { DEFEATED: "dead" },
    debug: { hooks: false },
    weatherEffects: {} as Record<string, WeatherAmbience>,
    Canvas: {
      maxZoom: 3,
      pings: createPingConfig(),
      polygonBackends: Object.fromEntries([...SENSES, "darkness"].map((type) => [type, ClockwiseSweepPolygon])),
      ...vfx,
    },
  };
}
