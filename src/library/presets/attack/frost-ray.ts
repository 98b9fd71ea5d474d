import { attack } from "../parts/attack";
import { rime, spikes, splinters } from "../parts/ice";
import { flash, glints, light, mist, windUp } from "../parts/pieces";
import { atOrigin, beam, flight, onImpact } from "../parts/preset";
import { strands, threads } from "../parts/stuff";
import { COLOR, curve, shade } from "../parts/values";

const FREEZING = strands({
  ramp: [shade(-0.2), COLOR, shade(0.6)],
  scale: { x: 7, y: 2 },
  scroll: { x: 12, y: 0 },
  softness: 0.6,
  strength: 0.8,
  exposure: 2.2,
  erosion: curve(0, 0, 0, 0.1, 1),
});
const VAPOUR = threads([COLOR, "#ffffff"], { scale: { x: 9, y: 4.5 }, scroll: { x: 4, y: 0 }, exposure: 1.8 });

export const frostRay = attack(
  "frost-ray",
  "#48b4ff",
  { blow: "ray", onHit: ["shiver", "flash"] },
  atOrigin(windUp(300, 0.9, mist(0).material)),
  {
    wake: flight(300, { duration: 180, aboveLighting: true }, [
      mist([0.9, 1.5], { rate: 150, life: [1000, 1700], radius: 0.1, speed: [0.2, 0.9] }),
      splinters([0.08, 0.28], { rate: 220, life: [900, 1400], radius: 0.2, speed: [0.5, 3], angle: [-60, 60], walls: undefined }),
      glints([0.12, 0.26], { rate: 120, life: [900, 1600], radius: 0.45, speed: [0.1, 0.6] }),
    ]),
    breath: beam(300, 0.7, { color: COLOR, glow: 0, travel: 180, duration: 1300, material: VAPOUR }),
    ray: beam(300, 0.3, { color: COLOR, glow: 0.4, travel: 180, duration: 900, fadeOut: 150, material: FREEZING }),
  },
  onImpact("ray", {
    rime: rime(1.7, { life: 2000 }),
    light: light(3, 1100),
    mist: mist([0.8, 1.3], { rate: 18, duration: 650, life: [700, 1200], speed: [1.5, 4], angle: [-80, 80] }),
    spikes: spikes([1, 1.7], { burst: 6, life: [1200, 1400], speed: [2, 4], angle: [-50, 50] }),
    thorns: spikes([0.45, 1], { burst: 16, delay: 60, life: [1100, 1300], radius: [0.35, 0.6] }),
    splinters: splinters([0.12, 0.3], { rate: 36, duration: 650, speed: [3, 8], angle: [-100, 100] }),
    shatter: splinters([0.15, 0.4], { burst: 22, delay: 1100, radius: 0.7, speed: [1, 5], angle: [-80, 80] }),
    flash: flash(2),
  }),
);
