import { shock, smoke } from "../parts/pieces";
import { blast, preset } from "../parts/preset";
import { COLOR, scaled, shade } from "../parts/values";

const cloud = { radius: 0.2, drag: 5, swirl: 0.12, fade: { in: 40, out: 0.65 } };

export const smokePuff = preset(
  "smoke-puff",
  { color: "#b4b4ba" },
  blast({
    ring: shock(2.6, { life: 380, alpha: 0.6, look: undefined }),
    skirt: smoke([0.6, 0.95], { ...cloud, burst: 18, life: [800, 1400], speed: [3, 4.4], tint: shade(-0.4), alpha: 0.7 }),
    billows: smoke([0.9, 1.35], {
      ...cloud,
      burst: 12,
      life: [1200, 2000],
      speed: [0.6, 2.4],
      gravity: { y: scaled(-0.8) },
      tint: [COLOR, shade(0.3), shade(-0.15)],
      alpha: 0.95,
    }),
  }),
);
