import { attack } from "../parts/attack";
import { flash, shock, smoke, sparks } from "../parts/pieces";
import { atOrigin, flight, onImpact } from "../parts/preset";
import { fumes, strands } from "../parts/stuff";
import { COLOR, curve, scaled, shade } from "../parts/values";

const ARROW = { texture: "vfx:arrow", textureAnchor: { x: 0.95, y: 0.5 }, tint: COLOR };
const AIR = strands({ ramp: [shade(0.5), "#ffffff"], scale: { x: 14, y: 3 }, softness: 0.8, exposure: 1.8 });
const ribbon = [
  { width: scaled(0.6), length: scaled(4.5), tailFade: 0.9, material: AIR, alpha: 0.75 },
  { width: scaled(0.1), length: scaled(4), tailFade: 0.8, material: { ramp: ["#ffffff"] } },
];
const quiver = { function: "spin", params: curve(0, 7, -5, 3, -2, 1, 0, 0, 0, 0, 0, 0, 0, 0) };

export const arrow = attack(
  "arrow",
  "#eebc74",
  "arrow",
  ["recoil", "flash"],
  atOrigin({ twang: shock(0.95, { life: 260, material: { ...AIR, mapping: "around", erosion: { start: 0, end: 1 } } }) }),
  {
    arrow: flight(0, { ...ARROW, size: 1.8, speed: 18, fadeIn: 70, ribbon }, [], {
      impact: { ...ARROW, size: scaled(1.8), duration: 1100, fadeOut: 350, animations: [quiver] },
    }),
  },
  onImpact("arrow", {
    dust: smoke([0.45, 0.8], {
      burst: 8,
      life: [500, 900],
      speed: [1.5, 7],
      angle: [-32, 32],
      drag: 5,
      alpha: 0.6,
      material: fumes(shade(-0.5), shade(0.6)),
    }),
    punch: shock(1.9, {
      shape: "cone",
      angle: 60,
      feather: 0.25,
      life: 340,
      material: strands({ mapping: "radial", scale: { x: 14, y: 4 }, strength: 0.9, erosion: { start: 0, end: 1 } }),
      tail: { start: 0, end: 0.8 },
      tailFade: 0.3,
    }),
    ring: shock(0.95, { life: 300 }),
    splinters: {
      texture: "shard",
      size: [0.1, 0.24],
      burst: 14,
      life: [450, 900],
      speed: [2, 7],
      angle: [100, 260],
      drag: 5,
      spin: [-600, 600],
      tint: [shade(0.5), shade(-0.45)],
      walls: "bounce",
    },
    sparks: sparks([0.2, 0.4], { burst: 16, life: [200, 420], speed: [5, 12], angle: [-40, 40], walls: "kill" }),
    hit: flash(1.7, { life: 170 }),
  }),
);
