import { attack } from "../parts/attack";
import { flash, shock, smoke, tracers } from "../parts/pieces";
import { atOrigin, flight, onImpact } from "../parts/preset";
import { fumes, strands, threads } from "../parts/stuff";
import { curve, scaled, shade, toward } from "../parts/values";

const ramp = ["#0c0806", toward("#50280c", 0.8), toward("#b07838", 0.5), toward("#c01818", 0.85), "#8c96a4", "#ffffff"];
const ARROW = { textureAnchor: { x: 0.9, y: 0.4 }, material: { ramp, softness: 1 } };
const AIR = strands({ ramp: [shade(0.5), "#ffffff"], scale: { x: 14, y: 3 }, softness: 0.9, exposure: 1.6 });
/** The air that its feathers wind up. */
const eddy = (phase: number) => ({
  width: scaled(0.06),
  length: scaled(6),
  tailFade: 0.4,
  headFade: 0.7,
  taper: { head: 0.6 },
  wave: { amplitude: scaled(0.15), length: scaled(2.4), phase },
  material: { ramp: [shade(0.7)], exposure: 1.5 },
  alpha: 0.8,
});
const ribbon = [
  { width: scaled(0.5), length: scaled(6), tailFade: 0.6, taper: { head: 0.4, tail: 0.3 }, material: AIR, alpha: 0.6 },
  eddy(0),
  eddy(180),
];
const WAKE = smoke([0.6, 0.9], { rate: 70, life: [350, 650], material: threads([shade(0.6)], { exposure: 1 }), alpha: 0.3 });
const quiver = { function: "spin", params: curve(0, -6, 6, -4, 3, -2, 1, 0, 0, 0, 0, 0, 0, 0) };
const gust = { ...AIR, mapping: "radial", scale: { x: 14, y: 3 }, strength: 0.85, erosion: { start: 0, end: 1 } };

export const arrow = attack(
  "arrow",
  "#eebc74",
  { blow: "arrow", onHit: ["recoil"] },
  atOrigin({
    twang: shock(1.1, { life: 300, alpha: 0.6, feather: 0.3, innerFeather: 0.2, material: { ...gust, mapping: "around" } }),
  }),
  {
    arrow: flight(0, { ...ARROW, texture: "vfx:fletched", size: 1.9, speed: 18, fadeIn: 70, ribbon }, [WAKE], {
      impact: {
        ...ARROW,
        texture: "vfx:lodged",
        textureAnchor: { x: 0.8, y: 0.4 },
        size: scaled(1.9),
        duration: 1300,
        fadeOut: 350,
        animations: [quiver],
      },
    }),
  },
  onImpact("arrow", {
    dust: smoke([0.5, 0.95], {
      burst: 10,
      life: [800, 1500],
      speed: [3, 9],
      angle: [-28, 28],
      drag: 5,
      alpha: 0.55,
      material: fumes(shade(-0.6), shade(0.6)),
    }),
    punch: shock(2.6, {
      shape: "cone",
      angle: 44,
      feather: 0.3,
      life: 420,
      grow: [0.4, 1],
      material: gust,
      tail: { start: 0, end: 0.8 },
      tailFade: 0.2,
    }),
    splinters: {
      texture: "shard",
      size: [0.12, 0.34],
      scale: { x: 1, y: 0.55 },
      burst: 18,
      life: [800, 1400],
      speed: [2, 10],
      angle: [-65, 65],
      drag: 5,
      rotation: { speed: { min: -900, max: 900, start: 1, end: 0, easing: "outQuart" } },
      tint: [shade(0.5), shade(-0.3), shade(-0.7)],
      fade: { out: 0.25 },
      walls: "bounce",
    },
    sparks: tracers([0.2, 0.35], { burst: 9, life: [220, 450], speed: [5, 12], angle: [-55, 55], walls: "kill" }),
    hit: flash(2.4, { life: 200 }),
  }),
);
