import { shock, smoke } from "../parts/pieces";
import { blast, preset } from "../parts/preset";
import { fumes, wisps } from "../parts/stuff";
import { COLOR, curve, shade } from "../parts/values";

const cloud = { radius: 0.2, drag: 5, swirl: 0.2, alpha: 1, fade: { in: 40, out: 0.4 } };
const material = fumes(shade(-0.8), shade(0.6), { softness: 0.42 });

export const smokePuff = preset(
  "smoke-puff",
  { color: "#d4d4da" },
  blast({
    shadow: { texture: "glow", size: 4.2, life: 1600, grow: [0.4, 1], tint: "#000000", alpha: 0.5, look: "ground" },
    rush: shock(2.3, {
      life: 520,
      width: 1.5,
      feather: 0.9,
      innerFeather: 0.4,
      material: wisps([shade(-0.3), COLOR], {
        pattern: "mist",
        noise: "clouds",
        mapping: "radial",
        scale: { x: 9, y: 4 },
        strength: 0.7,
      }),
      look: undefined,
    }),
    curls: {
      shape: "circle",
      size: 2.4,
      feather: 1.2,
      life: 2700,
      grow: [0.3, 0.75, 0.88, 0.95, 1],
      spin: 14,
      material: wisps([shade(-0.5), COLOR], {
        pattern: "mist",
        noise: "clouds",
        scale: 7,
        strength: 0.8,
        exposure: 1.1,
        erosion: curve(0, 0, 0, 0.2, 0.9),
      }),
    },
    skirt: smoke([0.75, 1.25], { ...cloud, burst: 20, life: [1000, 2000], speed: [3.4, 4.8], drag: 3.4, material }),
    billows: smoke([1.1, 1.6], { ...cloud, burst: 7, life: [1000, 1500], speed: [0.6, 2.6], material }),
  }),
);
