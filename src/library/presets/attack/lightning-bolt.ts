import { type Layer } from "../parts/layer";
import { flash, glow, scorch, sparks, windUp } from "../parts/pieces";
import { atOrigin, beam, onImpact, preset, shake } from "../parts/preset";
import { COLOR, curve, shade } from "../parts/values";

const crackle = {
  texture: "arc",
  size: [0.9, 1.5],
  life: [70, 140],
  particleAnchor: { x: 0.05, y: 0.5 },
  radius: 0.15,
  tint: [COLOR, shade(0.5), shade(0.9)],
  fade: { out: 0.3 },
  look: "glow",
} satisfies Layer;
const STRIKE = { style: "lightning", color: COLOR, travel: 50 };

export const lightningBolt = preset(
  "lightning-bolt",
  { color: "#3d7bff" },
  atOrigin({ ...windUp(300, 0.8), static: { ...crackle, size: [0.45, 0.8], rate: 34, duration: 650 } }),
  {
    branch: beam(340, 0.04, { ...STRIKE, duration: 420, jaggedness: 1.7, forks: 3, flicker: 18 }),
    bolt: beam(300, 0.12, { ...STRIKE, duration: 620, forks: 6 }),
  },
  onImpact("bolt", {
    scorch: scorch(2.2, { texture: "crack", life: 1900 }),

    glow: glow(3.4, { life: 750, alpha: 0.65 }),

    arcs: { ...crackle, rate: 44, duration: 850 },
    sparks: sparks([0.18, 0.34], {
      burst: 34,
      speed: [2.5, 8],
      tint: curve(shade(0.9), shade(0.4), COLOR),
      walls: "bounce",
    }),
    flash: flash(2.6),
  }),
  shake("bolt.impact", 5),
);
