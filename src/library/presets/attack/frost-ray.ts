import { flakes, flash, glow, mist, rime, spikes, windUp } from "../parts/pieces";
import { atOrigin, beam, flight, onImpact, preset } from "../parts/preset";
import { COLOR } from "../parts/values";

export const frostRay = preset(
  "frost-ray",
  { color: "#48b4ff" },
  atOrigin(windUp(300, 0.8)),
  {
    wake: flight(300, { duration: 180, aboveLighting: true }, [
      mist([0.45, 0.8], { rate: 130, life: [900, 1500], radius: 0.08, speed: [0.1, 0.6] }),
      flakes([0.14, 0.3], { rate: 150, radius: 0.3, speed: [0.1, 0.6] }),
    ]),
    ray: beam(300, 0.16, { color: COLOR, travel: 180, duration: 1000 }),
  },
  onImpact("ray", {
    ...rime(2.3),
    glow: glow(2.4, { life: 1000 }),
    mist: mist([0.5, 0.85], { rate: 20, duration: 650, life: [600, 1100], radius: 0.15, speed: [1, 2.4] }),
    spikes: spikes([0.6, 1], { burst: 10, speed: [4, 6.5] }),
    flakes: flakes([0.14, 0.3], { rate: 30, duration: 650, speed: [1, 3.5] }),
    flash: flash(2),
  }),
);
