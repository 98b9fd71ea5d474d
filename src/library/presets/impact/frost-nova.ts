import { rime, spikes, splinters } from "../parts/ice";
import { flash, glints, light, mist, shock, windUp } from "../parts/pieces";
import { blast, preset } from "../parts/preset";

export const frostNova = preset(
  "frost-nova",
  { color: "#48b4ff" },
  blast(windUp(220, 1.15, mist(0).material)),
  blast(
    {
      rime: rime(2.6),
      light: light(4, 1200),
      shock: shock(2.6, { life: 480 }),
      mist: mist([1.1, 1.7], { burst: 14, life: [1100, 1900], radius: [0.3, 0.5], speed: [4.5, 6.2], drag: 4 }),
      outer: spikes([0.45, 1.25], { burst: 30, delay: 70, life: [950, 1050], radius: [0.9, 1.4] }),
      inner: spikes([0.7, 1.6], { burst: 12, delay: 71, life: [1000, 1100], radius: [0.42, 0.55] }),
      breath: mist([1.2, 1.8], { burst: 9, delay: 900, life: [900, 1300], radius: [0.8, 1.4], speed: [0.8, 2], alpha: 0.6 }),
      spray: splinters([0.12, 0.3], { burst: 20, speed: [5, 10] }),
      shatter: splinters([0.15, 0.45], { burst: 50, delay: 950, life: [700, 1300], radius: [0.7, 1.7], speed: [1.5, 5] }),
      glints: glints([0.16, 0.4], { rate: 22, duration: 1500, life: [300, 600], radius: 2 }),
      flash: flash(3.4),
    },
    { start: 240 },
  ),
);
