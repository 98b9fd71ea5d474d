import { glints, light, motes } from "../parts/pieces";
import { at, DISC, LASTING, preset } from "../parts/preset";
import { COLOR, scaled, shade, toward } from "../parts/values";

const orbiting = { behavior: "orbit", orbit: { angularSpeed: [20, 60], radialSpeed: scaled([0.1, 0.5]) } };
const material = { pattern: "nimbus", ramp: [toward("#903000", 0.6), COLOR, shade(0.7)], exposure: 1.15, glow: 0.4 };

export const halo = preset(
  "halo",
  { color: "#ffb81f" },
  at(
    {
      light: light(2.4, 0, { ...LASTING, intensity: 0.25, flicker: 0.08 }),
      rays: { ...DISC, size: 1.75, material },
      motes: motes([0.03, 0.09], { ...orbiting, rate: 30, life: [1200, 2200], radius: [0.6, 0.9] }),
      glints: glints([0.12, 0.24], { ...orbiting, rate: 4, life: [700, 1100], radius: [0.7, 1.1] }),
    },
    { zoom: "token" },
  ),
);
