import { ALIGNED, type Layer } from "../parts/layer";
import { flash, glow, mist, rime, twinkles, windUp } from "../parts/pieces";
import { atOrigin, beam, flight, onImpact, preset } from "../parts/preset";
import { COLOR, shade } from "../parts/values";

const ICE = [shade(0.2), shade(0.55), shade(0.9)];
const FLAKES = { texture: "flake", life: [700, 1300], spin: [-140, 140], tint: ICE } satisfies Partial<Layer>;

export const frostRay = preset(
  "frost-ray",
  { color: "#48b4ff" },
  atOrigin(windUp(300, 0.8)),
  {
    wake: flight(300, { duration: 180, aboveLighting: true }, [
      mist([0.45, 0.8], { rate: 190, life: [900, 1500], radius: 0.08, speed: [0.1, 0.6] }),
      twinkles([0.15, 0.32], { ...FLAKES, rate: 150, life: [900, 1600], radius: 0.2, speed: [0.1, 0.45] }),
    ]),
    ray: beam(300, 0.13, { color: COLOR, travel: 180, duration: 1000 }),
  },
  onImpact("ray", {
    ...rime(2.3),
    glow: glow(2.4, { life: 1000 }),
    mist: mist([0.5, 0.85], { rate: 20, duration: 650, life: [600, 1100], radius: 0.15, speed: [1, 2.4] }),
    spikes: {
      texture: "shard",
      burst: 10,
      size: [0.45, 0.85],
      life: [1200, 1500],
      grow: [0.2, 1, 1, 1, 1, 0.9],
      speed: [3, 5],
      angle: [-120, 120],
      drag: 8,
      ...ALIGNED,
      tint: ICE,
      fade: { out: 0.3 },
      look: "glow",
    },
    flakes: twinkles([0.14, 0.28], { ...FLAKES, rate: 30, duration: 650, radius: 0.1, speed: [1, 3.5], drag: 2.5 }),
    flash: flash(2),
  }),
);
