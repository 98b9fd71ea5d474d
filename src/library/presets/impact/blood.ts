import { type Layer } from "../parts/layer";
import { smoke } from "../parts/pieces";
import { blast, preset } from "../parts/preset";
import { COLOR, shade } from "../parts/values";

const WET = [COLOR, shade(-0.2), shade(-0.35)];
const stain = {
  life: 3200,
  tint: { start: COLOR, end: shade(-0.4) },
  fade: { out: 0.3 },
  look: "ground",
} satisfies Partial<Layer>;

export const blood = preset(
  "blood",
  { color: "#c4121a" },
  blast({
    pool: { ...stain, texture: "splat", size: 2.6, grow: [0.2, 0.9, 0.95, 1, 1, 1, 1, 1, 1, 1, 1, 1] },
    spatter: {
      ...stain,
      texture: "droplet",
      burst: 16,
      delay: 120,
      life: 3000,
      size: [0.08, 0.24],
      radius: [0.6, 1.1],
      speed: [1, 4],
      drag: 14,
      stretch: 0.01,
    },
    spray: smoke([0.4, 0.7], {
      burst: 7,
      life: [300, 550],
      radius: 0.1,
      speed: [1, 3],
      drag: 6,
      tint: COLOR,
      fade: { out: 0.8 },
    }),
    wound: { texture: "splat", size: 1.5, life: 420, grow: [0.2, 1] },
    drops: {
      texture: "droplet",
      burst: 44,
      size: [0.06, 0.17],
      life: [350, 700],
      speed: [2.5, 9],
      drag: 6.5,
      stretch: 0.035,
      tint: WET,
      walls: "stop",
      fade: { out: 0.2 },
    },
  }),
);
