import { attack } from "../parts/attack";
import { ALIGNED, type Layer } from "../parts/layer";
import { flash, shock, smoke, sparks } from "../parts/pieces";
import { atOrigin, flight, onImpact } from "../parts/preset";
import { fumes, strands } from "../parts/stuff";
import { curve, scaled, shade } from "../parts/values";

/** By its brightness, the shaft is wood, and the head and the feathers are pale. */
const WOOD = { ramp: [shade(-0.9), shade(-0.75), shade(-0.45), shade(-0.1), "#f2f6fa"], softness: 0.6 };
const ARROW = { texture: "vfx:arrow", textureAnchor: { x: 0.95, y: 0.5 }, material: WOOD };
const AIR = strands({ ramp: [shade(0.5), "#ffffff"], scale: { x: 14, y: 3 }, softness: 0.8, exposure: 1.8 });
const ribbon = [
  { width: scaled(0.55), length: scaled(6), tailFade: 0.6, taper: { head: 0.5, tail: 0.3 }, material: AIR, alpha: 0.7 },
  { width: scaled(0.16), length: scaled(5.5), tailFade: 0.7, material: { ramp: [shade(0.3)], exposure: 3 } },
];
/** Rings of air that it flies through, seen from their side. */
const EDDIES = {
  texture: "shock",
  size: 0.75,
  every: 70,
  life: 330,
  grow: [0.35, 1],
  scale: { x: 0.35, y: 1 },
  speed: 0.3,
  angle: 0,
  ...ALIGNED,
  tint: shade(0.8),
} satisfies Layer;
const quiver = { function: "spin", params: curve(0, -4, 4, -3, 2, -1, 0, 0, 0, 0, 0, 0, 0, 0) };

export const arrow = attack(
  "arrow",
  "#eebc74",
  { blow: "arrow", onHit: ["recoil", "flash"] },
  atOrigin({ twang: shock(0.95, { life: 260, material: { ...AIR, mapping: "around", erosion: { start: 0, end: 1 } } }) }),
  {
    arrow: flight(0, { ...ARROW, size: 1.6, speed: 18, fadeIn: 70, ribbon }, [EDDIES], {
      impact: { ...ARROW, size: scaled(1.6), duration: 1100, fadeOut: 350, animations: [quiver] },
    }),
  },
  onImpact("arrow", {
    dust: smoke([0.45, 0.8], {
      burst: 8,
      life: [700, 1300],
      speed: [1.5, 7],
      angle: [-32, 32],
      drag: 5,
      alpha: 0.45,
      material: fumes(shade(-0.5), shade(0.6)),
    }),
    punch: shock(2.4, {
      shape: "cone",
      angle: 60,
      feather: 0.6,
      life: 420,
      material: strands({
        mapping: "radial",
        scale: { x: 14, y: 4 },
        strength: 0.7,
        softness: 0.7,
        erosion: { start: 0, end: 1 },
      }),
      tail: { start: 0, end: 0.8 },
      tailFade: 0.3,
    }),
    ring: shock(1.15, {
      shape: "arc",
      angle: 200,
      width: 0.22,
      feather: 0.08,
      innerFeather: 0.14,
      taper: { head: 0.5, tail: 0.5 },
      life: 380,
      material: AIR,
    }),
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
    hit: flash(1.4, { life: 170 }),
  }),
);
