import { type Layer } from "../parts/layer";
import { mist, motes, smoke } from "../parts/pieces";
import { blast, preset } from "../parts/preset";
import { fumes, threads } from "../parts/stuff";
import { COLOR, curve, shade, toward } from "../parts/values";

const MURK = toward("#240a3c", 0.92);
const BILE = toward("#f4f870", 0.55);
const gas = { life: [1900, 2600], radius: 0.6, speed: [1, 2.2], drag: 1.6, swirl: 0.18 } satisfies Partial<Layer>;
const CREEPING = {
  ramp: [MURK, shade(-0.55), shade(-0.1), BILE],
  pattern: "mist",
  scale: 10,
  warp: 0.9,
  churn: 1,
  strength: 0.7,
  softness: 0.9,
  exposure: 0.92,
  erosion: curve(0, -0.05, -0.05, -0.05, 0, 0.2, 1),
};

export const poisonCloud = preset(
  "poison-cloud",
  { color: "#8ad41e" },
  blast({
    creep: {
      shape: "circle",
      size: 2.75,
      feather: 1.3,
      life: 4000,
      grow: [0.3, 0.8, 0.9, 0.95, 1, 1, 1],
      spin: 9,
      material: CREEPING,
      alpha: 0.8,
    },
    gush: smoke([0.8, 1.7], {
      ...gas,
      burst: 14,
      radius: 0.2,
      speed: [1.2, 3.2],
      alpha: 0.85,
      material: fumes(MURK, toward("#c8d060", 0.4), { warp: 0.35, softness: 0.55 }),
      fade: { in: 80, out: 0.4 },
    }),
    gas: smoke([1, 1.5], {
      ...gas,
      rate: 7,
      duration: 1600,
      alpha: 0.65,
      material: fumes(toward("#0c2418", 0.85), BILE, { warp: 0.4, softness: 0.6 }),
    }),
    threads: mist([1.4, 2], {
      ...gas,
      rate: 5,
      duration: 1700,
      radius: 1,
      material: threads([COLOR, BILE], { exposure: 1.15 }),
      look: undefined,
    }),
    spores: motes([0.06, 0.13], { rate: 24, duration: 2600, life: [800, 1400], radius: 1.7, swirl: 0.4 }),
  }),
);
