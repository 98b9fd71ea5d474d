import { type Figure } from "../parts/layer";
import { glints, light, mist, motes } from "../parts/pieces";
import { at, preset, reaction } from "../parts/preset";
import { strands, wisps } from "../parts/stuff";
import { COLOR, curve, scaled, shade, toward } from "../parts/values";

const LIFE = [shade(-0.55), COLOR, toward("#ffe860", 0.6)];

/** A band of light that winds round the token and draws in. */
function band(rotation: number, delay: number): Figure {
  const material = strands({
    ramp: LIFE,
    scale: { x: 9, y: 3 },
    strength: 0.85,
    softness: 0.6,
    exposure: 3,
    erosion: curve(0.6, 0, 0, 0.1, 0.9),
  });
  return {
    shape: "arc",
    size: 1.55,
    width: 0.5,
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
      light: light(2.8, 1900, { fadeIn: 400 }),
      well: {
        shape: "circle",
        size: 1.7,
        feather: 0.9,
        life: 2100,
        grow: [0.5, 1],
        alpha: 0.8,
        look: "ground",
        material: wisps(LIFE, {
          pattern: "mist",
          noise: "clouds",
          strength: 0.7,
          glow: 0.5,
          erosion: curve(0.8, 0.1, 0.1, 0.3, 1),
        }),
      },
      first: band(0, 0),
      second: band(150, 120),
      third: band(300, 240),
      breath: mist([0.6, 1], {
        rate: 12,
        delay: 300,
        duration: 900,
        life: [700, 1000],
        radius: [0.4, 0.8],
        speed: [0.8, 1.5],
        angle: -90,
        drag: 0,
        material: wisps(LIFE.slice(1), { exposure: 2.2, glow: 0.5 }),
      }),
      motes: motes([0.1, 0.24], {
        rate: 45,
        duration: 1000,
        life: [700, 1100],
        radius: [0.8, 1.5],
        behavior: "orbit",
        orbit: { angularSpeed: [90, 200], radialSpeed: scaled([-0.7, -0.3], "token") },
      }),
      petals: {
        texture: "leaf",
        size: [0.16, 0.3],
        rate: 16,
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
        shape: "circle",
        size: 1.9,
        feather: 1.7,
        delay: 800,
        life: 1150,
        grow: [0.5, 1],
        look: "glow",
        material: strands({
          ramp: LIFE.slice(1),
          mapping: "radial",
          scale: { x: 20, y: 6 },
          softness: 1,
          glow: 0.7,
          exposure: 2.4,
          erosion: curve(0.7, 0.05, 0.3, 0.6, 1),
        }),
      },
      glints: glints([0.25, 0.5], {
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
