import { DUST, LUMINOUS, RADIANCE, rampOf, SPARK, sparks, type Element } from "./element";

/** What a weapon is made of when it has no element: a bright smear and sparks. */
export const steel: Element = {
  color: "#b9cbe6",
  ramp: rampOf("#141820", "#56647e", "#f4f8ff"),
  body: { noise: "streaks", scale: { x: 14, y: 2.4 }, strength: 0.85, softness: 1.2, glow: 0.1, exposure: 0.9 },
  splash: null,
  fume: { ...DUST, size: [0.8, 1.2], lifetime: [600, 1000], alpha: 0.35 },
  chunk: null,
  mote: { ...sparks, lifetime: [350, 850], material: { ...LUMINOUS, ramp: ["#d04808", "#ff9420"] }, amount: 1.5 },
  ground: null,
  bulk: 0.5,
  light: 0.15,
  spark: { ...SPARK, material: { ...RADIANCE, pattern: "spikes", ramp: ["#c03808", "#ff9420", "#ffe090", "#ffffff"] } },
};
