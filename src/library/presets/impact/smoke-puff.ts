import { mist, smoke } from "../parts/pieces";
import { blast, preset } from "../parts/preset";
import { fumes, wisps } from "../parts/stuff";
import { COLOR, shade } from "../parts/values";

const cloud = { radius: 0.2, drag: 5, swirl: 0.2, alpha: 1, fade: { in: 40, out: 0.4 } };
const material = fumes(shade(-0.68), shade(0.25), { softness: 0.3 });

export const smokePuff = preset(
  "smoke-puff",
  { color: "#d4d4da" },
  blast({
    shadow: { texture: "glow", size: 4.2, life: 1600, grow: [0.4, 1], tint: "#000000", alpha: 0.5, look: "ground" },
    jets: smoke([0.3, 0.55], {
      ...cloud,
      burst: 20,
      life: [450, 900],
      speed: [5.5, 9],
      stretch: 0.06,
      rotation: { alignVelocity: true },
      material,
    }),
    curls: mist([1.1, 1.6], {
      burst: 9,
      life: [1700, 2400],
      radius: [0.3, 0.6],
      speed: [1.5, 3.2],
      swirl: 0.25,
      material: wisps([shade(-0.25), COLOR]),
      fade: { in: 0.25, out: 0.4 },
      look: undefined,
    }),
    skirt: smoke([0.7, 1.05], { ...cloud, burst: 13, life: [900, 1500], speed: [3.4, 5], material }),
    billows: smoke([1, 1.4], { ...cloud, burst: 8, life: [1300, 2000], speed: [0.6, 2.6], material }),
  }),
);
