import { glints, light, motes } from "../parts/pieces";
import { at, LASTING, preset } from "../parts/preset";
import { ENERGY, strands } from "../parts/stuff";
import { amount, COLOR, curve, scaled, shade, TARGET } from "../parts/values";

/** Waves of light wander over the cells. */
const CELLS = {
  ramp: ENERGY.slice(1),
  noise: "clouds",
  scale: 4,
  scroll: { x: 0.3, y: -0.2 },
  churn: 2,
  strength: 0.85,
  softness: 0.4,
  erosion: -0.25,
  exposure: 3.2,
  glow: 0.4,
};
const dome = {
  texture: "vfx:dome",
  size: scaled(1.85, "token"),
  material: CELLS,
  ...LASTING,
  life: undefined,
  duration: 24_000,
  animations: ["spin"],
};

export const shield = preset(
  "shield",
  { color: "#35a7ff" },
  at(
    {
      light: light(2, 0, { ...LASTING, intensity: 0.4 }),
      field: {
        shape: "circle",
        size: 0.88,
        feather: 0.02,
        innerFeather: 0.45,
        fill: 0.3,
        ...LASTING,
        alpha: 0.7,
        look: "glow",
        material: {
          ramp: [shade(-0.5), COLOR],
          noise: "veins",
          scale: 3,
          warp: 0.8,
          churn: 1.5,
          strength: 0.45,
          softness: 0.8,
          exposure: 1.6,
        },
      },
    },
    { zoom: "token" },
  ),
  { dome: [{ type: "singleImpact", units: "grid", position: TARGET, aboveLighting: true, ...dome }, 0] },
  at(
    {
      rim: {
        shape: "ring",
        size: 1.04,
        width: 0.32,
        ...LASTING,
        look: "glow",
        material: strands({
          noise: "flames",
          mapping: "around",
          scale: { x: 5, y: 1 },
          scroll: { x: 1.2, y: -0.15 },
          warp: 0.4,
          strength: 0.85,
          exposure: 3.6,
        }),
      },
      gleam: {
        shape: "arc",
        size: 0.74,
        width: 0.16,
        angle: 75,
        rotation: -130,
        taper: { head: 0.5, tail: 0.5 },
        ...LASTING,
        tint: shade(0.9),
        alpha: 0.75,
        look: "glow",
      },
      pulse: {
        shape: "ring",
        size: 0.88,
        width: 0.3,
        feather: 0.03,
        innerFeather: 0.3,
        ...LASTING,
        life: 1700,
        repeat: true,
        grow: [0.1, 1],
        alpha: { min: amount(0.6), ...curve(0, 1, 0.7, 0.3, 0) },
        tint: shade(0.5),
        look: "glow",
      },
      motes: motes([0.07, 0.15], {
        rate: 9,
        life: [900, 1600],
        radius: [0.88, 1],
        behavior: "orbit",
        orbit: { angularSpeed: [50, 130], radialSpeed: scaled([0, 0.15]) },
      }),
      glints: glints([0.2, 0.4], { rate: 2, radius: [0.82, 0.86], behavior: "follow" }),
    },
    { zoom: "token" },
  ),
);
