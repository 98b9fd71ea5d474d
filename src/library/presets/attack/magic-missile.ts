import { attack } from "../parts/attack";
import { splinters } from "../parts/ice";
import { flash, glints, light, mist, motes, rune, sparks, windUp } from "../parts/pieces";
import { atOrigin, flight, onImpact } from "../parts/preset";
import { ENERGY, strands, threads } from "../parts/stuff";
import { COLOR, scaled, toward } from "../parts/values";

const AETHER = threads([toward("#1c40f0", 0.75), COLOR]);
const TRAIL = [
  mist([0.6, 0.9], { rate: 36, alpha: 1, life: [500, 850], speed: [0.1, 0.7], material: AETHER }),
  motes([0.08, 0.2], { rate: 45, life: [350, 750], radius: 0.16, speed: [0.1, 0.9] }),
];
const DART = {
  texture: "vfx:crystal",
  size: 0.85,
  speed: 10,
  material: { ramp: ENERGY, exposure: 2.7, glow: 0.3 },
  aboveLighting: true,
  ribbon: [
    {
      width: scaled(0.5),
      length: scaled(3.8),
      tailFade: 0.6,
      material: strands({
        ramp: [toward("#1c20c8", 0.7), ...ENERGY.slice(1)],
        scale: { x: 9, y: 2.4 },
        strength: 0.55,
        softness: 0.6,
        exposure: 2.5,
      }),
    },
    {
      width: scaled(0.07),
      tailFade: 0.6,
      length: scaled(2.4),
      material: { ramp: [toward("#40e0ff", 0.7)], exposure: 2 },
      wave: { amplitude: scaled(0.17), length: 1.7, speed: 2 },
    },
  ],
};

/** Each dart bends its own way: to the left for a positive `bend`. */
function dart(name: string, start: number, bend: number) {
  const pathType = { type: "arc", params: { peakHeight: Math.abs(bend), peakRatio: 0.4, direction: Math.sign(bend) } };
  return {
    [name]: flight(start, DART, TRAIL, { pathType, straighten: true }),
    ...onImpact(name, {
      [`${name}Light`]: light(2.4, 450, { intensity: 0.35 }),
      [`${name}Shards`]: splinters([0.15, 0.4], {
        burst: 8,
        speed: [3, 9],
        angle: [bend * 200 - 60, bend * 200 + 60],
        material: DART.material,
      }),
      [`${name}Wisps`]: mist([1.3, 1.9], {
        burst: 4,
        life: [600, 1000],
        speed: [2, 5],
        angle: [bend * 200 - 50, bend * 200 + 50],
        material: AETHER,
        alpha: 1,
        fade: { out: 0.3 },
      }),
      [`${name}Sparks`]: sparks([0.2, 0.36], {
        burst: 10,
        life: [250, 500],
        speed: [4, 9],
        angle: [-70, 70],
        material: DART.material,
      }),
      [`${name}Stars`]: glints([0.1, 0.22], { burst: 6, life: [450, 900], speed: [1, 4], drag: 4 }),
      [`${name}Flash`]: flash(2.2, { life: 170 }),
    }),
  };
}

export const magicMissile = attack(
  "magic-missile",
  "#b04dff",
  { blow: "first", onHit: ["recoil", "flash"] },
  atOrigin({ rune: rune(2.1, { life: 1100 }), ...windUp(300, 0.7) }),
  dart("first", 300, 0.22),
  dart("second", 450, -0.22),
  dart("third", 600, 0.06),
);
