import { flakes, flash, glow, mist, rime, shock, spikes } from "../parts/pieces";
import { blast, preset } from "../parts/preset";
import { shade } from "../parts/values";

export const frostNova = preset(
  "frost-nova",
  { color: "#48b4ff" },
  blast({ draw: shock(2.2, { life: 260, grow: [1, 0.75, 0.1], fade: { in: 0.6 } }) }),
  blast(
    {
      ...rime(4.2),
      glow: glow(4.5),
      mist: mist([0.9, 1.4], { burst: 14, life: [800, 1500], radius: [0.3, 0.5], speed: [4.5, 6.2], drag: 4 }),
      shock: shock(4.8, { life: 560, tint: shade(0.5) }),
      spikes: spikes([0.6, 1.15], { burst: 26, speed: [8, 13] }),
      flakes: flakes([0.14, 0.3], { burst: 26, speed: [1.5, 6] }),
      flash: flash(3.4),
    },
    { start: 240 },
  ),
);
