import { ALIGNED } from "../parts/layer";
import { flash, glow, mist, rime, shock, twinkles } from "../parts/pieces";
import { blast, preset } from "../parts/preset";
import { COLOR, shade } from "../parts/values";

export const frostNova = preset(
  "frost-nova",
  { color: "#48b4ff" },
  blast({ draw: shock(2.2, { life: 260, grow: [1, 0.75, 0.1], fade: { in: 0.6 } }) }),
  blast(
    {
      ...rime(4.2),
      glow: glow(4.5, { alpha: 0.5 }),
      mist: mist([0.9, 1.4], { burst: 22, life: [800, 1500], radius: [0.3, 0.5], speed: [4.5, 6.2], drag: 4 }),
      shock: shock(4.8, { life: 560, tint: { start: shade(0.8), end: COLOR } }),
      spikes: {
        texture: "shard",
        burst: 30,
        size: [0.6, 1.15],
        life: [900, 1300],
        grow: [0.3, 1, 1, 1, 1, 0.8],
        radius: [0.2, 0.3],
        speed: [7, 12],
        drag: 8,
        ...ALIGNED,
        tint: [shade(0.25), shade(0.55), shade(0.85)],
        fade: { out: 0.3 },
        look: "glow",
      },
      flakes: twinkles([0.14, 0.3], {
        texture: "flake",
        burst: 26,
        life: [1100, 2000],
        radius: 0.4,
        speed: [1.5, 6],
        drag: 3,
        spin: [-120, 120],
      }),
      flash: flash(3.4),
    },
    { start: 240 },
  ),
);
