import { type Figure } from "../parts/layer";
import { glints, light, motes, tracers } from "../parts/pieces";
import { at, preset, reaction } from "../parts/preset";
import { strands } from "../parts/stuff";
import { COLOR, curve, scaled, shade, toward } from "../parts/values";

const LIFE = [shade(-0.55), COLOR, toward("#ffe860", 0.6)];

/** A band of light that winds round the token and draws in. */
function band(rotation: number, delay: number): Figure {
  const material = strands({
    ramp: LIFE,
    scale: { x: 9, y: 3 },
    strength: 0.85,
    softness: 0.6,
    exposure: 2.4,
    erosion: curve(0.2, 0, 0, 0.1, 0.9),
  });
  return {
    shape: "arc",
    size: 1.55,
    width: 0.36,
    angle: 150,
    rotation,
    spin: 330,
    delay,
    life: 1250,
    grow: [1.1, 1, 0.8, 0.55],
    taper: { head: 0.15, tail: 0.85 },
    material,
    look: "glow",
  };
}

export const heal = preset(
  "heal",
  { color: "#1fd65f" },
  at(
    {
      light: light(2.8, 1900, { fadeIn: 400, intensity: 0.4 }),
      well: {
        shape: "circle",
        size: 2,
        feather: 0.02,
        life: 2150,
        fadeIn: 150,
        fadeOut: 250,
        look: "ground",
        material: {
          ramp: [toward("#004850", 0.8), COLOR, toward("#fff090", 0.8)],
          pattern: "lotus",
          exposure: 1.2,
          glow: 0.45,
          erosion: curve(0, 0, 0, 0.25, 0.55, 0.85, 1.2),
        },
      },
      first: band(0, 0),
      second: band(150, 120),
      third: band(300, 240),
      motes: motes([0.06, 0.16], {
        rate: 45,
        duration: 1000,
        life: [700, 1100],
        radius: [0.8, 1.5],
        behavior: "orbit",
        orbit: { angularSpeed: [90, 200], radialSpeed: scaled([-0.7, -0.3], "token") },
      }),
      rising: tracers([0.2, 0.34], {
        rate: 40,
        delay: 900,
        duration: 700,
        radius: [0.5, 1.4],
        speed: [1, 2],
        drag: 1,
        swirl: 0.6,
        material: { ...tracers(0).material, ramp: LIFE.slice(1), exposure: 2.4 },
        fade: 0.3,
      }),
      petals: {
        texture: "petal",
        size: [0.16, 0.3],
        rate: 26,
        delay: 500,
        duration: 900,
        life: [900, 1300],
        radius: [0.6, 1.1],
        grow: [0.2, 1, 1, 0.8],
        spin: [-160, 160],
        behavior: "orbit",
        orbit: { angularSpeed: [70, 130], radialSpeed: scaled([0.2, 0.7], "token") },
        material: { ramp: LIFE, exposure: 1.25 },
        look: "glow",
      },
      bloom: {
        shape: "ring",
        size: 2.2,
        width: 1.9,
        feather: 1.6,
        innerFeather: 0.3,
        delay: 800,
        life: 1150,
        alpha: 0.7,
        grow: [0.5, 1],
        look: "glow",
        material: strands({
          ramp: [COLOR, toward("#ffe860", 0.85)],
          mapping: "radial",
          scale: { x: 30, y: 5 },
          strength: 0.85,
          warp: 0,
          softness: 1,
          glow: 0.7,
          exposure: 2,
          erosion: curve(0.7, 0, 0.15, 0.45, 1),
        }),
      },
      glints: glints([0.14, 0.34], {
        rate: 20,
        delay: 300,
        duration: 1300,
        radius: [0.3, 1],
        speed: [0.5, 1.1],
        angle: -90,
        material: { ramp: [LIFE[2]], exposure: 3 },
      }),
    },
    { zoom: "token" },
  ),
  reaction(850, "flash", { duration: 900, strength: 0.6 }),
);
