import { flash, light, mist, motes, rune, shock, sparks, tracers, vortex } from "../parts/pieces";
import { at, preset, reaction } from "../parts/preset";
import { strands, threads } from "../parts/stuff";
import { COLOR, curve, scaled, shade, toward } from "../parts/values";

const BEYOND = [shade(-0.92), toward("#1020b0", 0.6), COLOR];
const opening = [0.1, 0.75, 0.95, 1, 1, 0.9, 0.1];
const DEPTHS = {
  ramp: BEYOND,
  noise: "veins",
  mapping: "radial",
  twist: 3,
  scale: { x: 5, y: 4 },
  scroll: { x: -2, y: 0 },
  strength: 0.8,
  softness: 0.02,
  exposure: 1.1,
  erosion: -0.05,
};
const RIM = strands({
  ramp: BEYOND,
  noise: "flames",
  mapping: "around",
  scale: { x: 5, y: 1.5 },
  scroll: { x: 4, y: 0.5 },
  warp: 0.4,
  softness: 0.2,
  exposure: 3.8,
});

export const teleport = preset(
  "teleport",
  { color: "#9a4dff" },
  at(
    {
      light: light(3, 1400, { fadeIn: 750, fadeOut: 600, intensity: 0.6 }),
      rune: rune(3.1, { life: 1350, spin: -40, look: "ground" }),
      arms: vortex(2.4, 860, { grow: opening, spin: 380 }),
      rift: {
        shape: "circle",
        size: 0.9,
        feather: 0.05,
        life: 820,
        grow: opening,
        spin: 300,
        material: DEPTHS,
        alpha: curve(0, 0.3, 0.8, 1, 1),
        look: "glow",
      },
      rim: { shape: "ring", size: 1.15, width: 0.55, life: 820, grow: opening, material: RIM, look: "glow" },
      drawn: sparks([0.2, 0.35], {
        rate: 70,
        duration: 520,
        life: 300,
        radius: [1.3, 1.8],
        velocity: { speed: scaled(4, "token"), radial: true, angle: 150 },
        drag: 0,
        material: motes(0).material,
        fade: 0.3,
      }),
      shock: shock(2.5, { delay: 780 }),
      residue: mist([1.4, 2], {
        delay: 780,
        burst: 10,
        life: [1000, 1600],
        radius: 0.2,
        speed: [2, 5],
        material: threads(BEYOND.slice(1)),
        alpha: 1,
        fade: { out: 0.3 },
      }),
      motes: tracers([0.2, 0.4], {
        delay: 780,
        burst: 30,
        life: [600, 1200],
        speed: [2, 7],
        swirl: 0.8,
        material: { ...tracers(0).material, ramp: BEYOND.slice(1), exposure: 3 },
      }),
      flash: flash(3.6, { delay: 790, life: 300 }),
    },
    { zoom: "token" },
  ),
  reaction(0, "dissolve", { color: shade(0.3) }),
);
