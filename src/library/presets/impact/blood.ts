import { BLOW } from "../parts/attack";
import { type Layer, type Stuff } from "../parts/layer";
import { smoke } from "../parts/pieces";
import { blast, preset, reaction } from "../parts/preset";
import { wisps } from "../parts/stuff";
import { COLOR, curve, shade } from "../parts/values";

/** Dark where it is deep, with a gleam. */
const WET: Stuff = {
  ramp: [shade(-0.7), shade(-0.35), COLOR, shade(0.15)],
  noise: "clouds",
  softness: 0.1,
  relief: 0.5,
  exposure: 0.9,
  edge: 0.3,
};
const stain = {
  life: 3200,
  tint: { start: shade(-0.15), end: shade(-0.55) },
  fade: { out: 0.3 },
  look: "ground",
} satisfies Partial<Layer>;
const flung = { angle: [-28, 28], walls: "stop" } satisfies Partial<Layer>;

export const blood = preset(
  "blood",
  { color: "#c4121a", ...BLOW.defaults },
  blast(
    {
      smear: {
        shape: "cone",
        size: 2.5,
        angle: 70,
        feather: 0.8,
        life: 3200,
        head: curve(0, 0.95, ...Array<number>(10).fill(1)),
        headFade: 0.6,
        alpha: 0.75,
        fadeOut: 900,
        look: "ground",
        material: { ramp: [shade(-0.3)], noise: "grains", mapping: "radial", scale: { x: 5, y: 1.5 }, strength: 1.1 },
      },
      splats: {
        ...stain,
        ...flung,
        texture: "splat",
        burst: 9,
        size: [0.4, 1],
        grow: [0.2, 0.95, ...Array<number>(10).fill(1)],
        speed: [9, 24],
        drag: 12,
        rotation: { alignVelocity: true },
        scale: { x: 1.35, y: 0.8 },
      },
      pool: {
        shape: "circle",
        size: 1.05,
        feather: 0.9,
        offset: { x: 0.3 },
        life: 3200,
        grow: [0.3, 0.75, 0.85, 0.92, 0.97, 1, 1, 1],
        fadeOut: 900,
        look: "ground",
        material: { ramp: [shade(-0.8), shade(-0.42), shade(0.7)], pattern: "liquid", scale: 5.5, strength: 0.7, softness: 0.03 },
      },
      spatter: {
        ...stain,
        ...flung,
        texture: "droplet",
        burst: 34,
        life: 3100,
        size: [0.04, 0.17],
        speed: [6, 24],
        angle: [-38, 38],
        drag: 10,
        stretch: 0.012,
      },
      haze: smoke([0.6, 1], {
        burst: 8,
        life: [350, 700],
        speed: [2, 8],
        angle: flung.angle,
        drag: 5,
        material: wisps([shade(-0.3), COLOR], { noise: "grains", exposure: 1 }),
        fade: { out: 0.8 },
      }),
      gush: {
        texture: "orb",
        size: [0.45, 0.8],
        burst: 9,
        life: [300, 520],
        grow: [0.4, 1],
        speed: [3, 9],
        angle: [-42, 42],
        drag: 5,
        stretch: 0.12,
        fade: { out: 0.1 },
        material: { ...WET, scale: 3.4, warp: 0.4, exposure: 1.4, erosion: { start: 0, end: 0.8 } },
      },
      drops: {
        ...flung,
        texture: "droplet",
        burst: 40,
        size: [0.04, 0.13],
        life: [350, 700],
        speed: [2.5, 12],
        angle: [-70, 70],
        drag: 6,
        stretch: 0.03,
        tint: [COLOR, shade(-0.3)],
        fade: { out: 0.2 },
      },
    },
    { direction: BLOW.direction },
  ),
  reaction(0, ["recoil", "flash"], { direction: BLOW.direction, color: COLOR }),
);
