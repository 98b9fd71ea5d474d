import { glints, light, motes } from "../parts/pieces";
import { at, DISC, LASTING, preset } from "../parts/preset";
import { amount, COLOR, scaled, shade, toward } from "../parts/values";

const ramp = [toward("#1010a0", 0.6), COLOR, shade(0.5)];
const material = { pattern: "ward", ramp, exposure: { ...amount(0.1), delta: 1.15, clamp: [0, 2] }, glow: 0.4 };

export const shield = preset(
  "shield",
  { color: "#35a7ff" },
  at(
    {
      light: light(2, 0, { ...LASTING, intensity: 0.3 }),
      dome: { ...DISC, size: 1.22, material },
      motes: motes([0.04, 0.1], {
        rate: 12,
        life: [900, 1600],
        radius: [0.98, 1.1],
        behavior: "orbit",
        orbit: { angularSpeed: [50, 130], radialSpeed: scaled([0, 0.15]) },
      }),
      glints: glints([0.15, 0.3], { rate: 2, radius: [0.93, 0.97], behavior: "follow" }),
    },
    { zoom: "token" },
  ),
);
