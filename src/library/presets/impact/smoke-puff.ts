import { shock, smoke } from "../parts/pieces";
import { blast, preset } from "../parts/preset";
import { COLOR, shade } from "../parts/values";

const cloud = { radius: 0.2, drag: 5, swirl: 0.12, fade: { in: 40, out: 0.65 } };

export const smokePuff = preset(
  "smoke-puff",
  { color: "#d4d4da" },
  blast({
    ring: shock(3.2, { life: 380, alpha: 0.6 }),
    skirt: smoke([0.7, 1], { ...cloud, burst: 14, life: [800, 1400], speed: [4, 5.2], tint: shade(-0.25), alpha: 0.7 }),
    billows: smoke([1, 1.4], {
      ...cloud,
      burst: 9,
      life: [1200, 2000],
      speed: [0.8, 2.8],

      tint: [COLOR, shade(0.3), shade(-0.15)],
      alpha: 0.95,
    }),
  }),
);
