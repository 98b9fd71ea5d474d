import { mist, smoke } from "../parts/pieces";
import { blast, preset } from "../parts/preset";
import { fumes, wisps } from "../parts/stuff";
import { COLOR, shade } from "../parts/values";

const cloud = { radius: 0.2, drag: 5, swirl: 0.2, alpha: 1, fade: { in: 40, out: 0.4 } };
const material = fumes(shade(-0.66), shade(0.6), { softness: 0.3 });

export const smokePuff = preset(
  "smoke-puff",
  { color: "#d4d4da" },
  blast({
    shadow: { texture: "glow", size: 4.2, life: 1600, grow: [0.4, 1], tint: "#000000", alpha: 0.5, look: "ground" },
    jets: smoke([0.5, 0.8], {
      ...cloud,
      burst: 20,
      life: [500, 1000],
      speed: [5.5, 8.5],
      stretch: 0.06,
      rotation: { alignVelocity: true },
      material,
    }),
    curls: mist([1.5, 2.1], {
      burst: 11,
      life: [2200, 2900],
      radius: [0.3, 0.6],
      speed: [1.5, 3.2],
      swirl: 0.25,
      material: wisps([shade(-0.25), COLOR]),
      fade: { in: 0.25, out: 0.4 },
      look: undefined,
    }),
    skirt: smoke([0.9, 1.4], { ...cloud, burst: 14, life: [1200, 2100], speed: [3.6, 5.6], material }),
    billows: smoke([1.3, 1.8], { ...cloud, burst: 7, life: [1700, 2500], speed: [0.6, 2.6], material }),
  }),
);
