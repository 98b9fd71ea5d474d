import { attack } from "../parts/attack";
import { fissures, flash, light, piece, scorch, smoke, sparks, windUp } from "../parts/pieces";
import { atOrigin, beam, onImpact, shake } from "../parts/preset";
import { ENERGY, threads } from "../parts/stuff";
import { COLOR } from "../parts/values";

const crackle = piece({
  texture: "dot",
  life: [110, 200],
  particleAnchor: { x: 0.08, y: 0.5 },
  radius: 0.1,
  material: { ramp: [COLOR], pattern: "fork", softness: 0.4, glow: 0.4 },
  fade: { out: 0.3 },
  look: "glow",
});
const STRIKE = { style: "lightning", color: COLOR, travel: 50 };
const PLASMA = threads(ENERGY.slice(1), { scale: { x: 7, y: 4 }, scroll: { x: 6, y: 0 }, churn: 8, exposure: 2.2 });

export const lightningBolt = attack(
  "lightning-bolt",
  "#3d7bff",
  { blow: "bolt", onHit: ["shiver", "flash"] },
  atOrigin({ ...windUp(300, 0.7), static: crackle([1.2, 1.9], { rate: 40, duration: 700 }) }),
  {
    plasma: beam(300, 0.6, { color: COLOR, glow: 0, travel: 50, duration: 1100, material: PLASMA }),
    branch: beam(340, 0.05, { ...STRIKE, duration: 520, jaggedness: 2, forks: 6, flicker: 18 }),
    bolt: beam(300, 0.23, { ...STRIKE, duration: 700, fadeOut: 160, glow: 0.8, jaggedness: 1.2, forks: 7 }),
  },
  onImpact("bolt", {
    scorch: scorch(2.6, { life: 1900 }),
    fissures: fissures(2.4, { life: 2000, material: { ...fissures(0).material, ramp: ENERGY, exposure: 4 } }),
    light: light(4.5, 900, { intensity: 0.7, flicker: 0.4 }),
    smoke: smoke([0.6, 1], { burst: 5, delay: 400, life: [900, 1300], radius: 0.4, speed: [0.4, 1.4], alpha: 0.45 }),
    arcs: crackle([1.5, 2.6], { rate: 30, duration: 800 }),
    lingering: crackle([0.7, 1.3], { rate: 16, delay: 700, duration: 600 }),
    sparks: sparks([0.18, 0.34], {
      burst: 34,
      speed: [3, 10],
      angle: [-100, 100],
      material: { ramp: [COLOR], exposure: 3.5 },
      walls: "bounce",
    }),
    flash: flash(3),
  }),
  shake("bolt.impact", 5),
);
