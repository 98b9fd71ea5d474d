import type { References } from "../../effects";
import { preset } from "./parts/preset";
import { amount, COLOR, scaled } from "./parts/values";

const share = (factor: number) => ({ ...amount(factor), clamp: [0, 1] });
const size = (spaces: number) => ({ ...scaled(spaces), clamp: [0.05, 100] });

function view(name: string, defaults: References, look: object) {
  const regions = { inside: { reference: "inside" }, outside: { reference: "outside" } };
  const filter = {
    type: "sceneFilter",
    loop: true,
    fadeIn: 1000,
    fadeOut: 1000,
    tint: COLOR,
    strength: share(1),
    regions,
    ...look,
  };
  return preset(name, { ...defaults, inside: null, outside: null }, { view: [filter, 0] });
}

export const underwater = view(
  "underwater",
  { color: "#58bce0" },
  {
    saturation: 0.65,
    contrast: 0.92,
    brightness: 1.15,
    vignette: 0.45,
    ripple: share(0.5),
    caustics: share(0.55),
    rippleSize: size(2),
    rippleSpeed: 0.35,
  },
);

export const heatHaze = view(
  "heat-haze",
  { color: "#ffe0b8" },
  { saturation: 1.1, contrast: 1.06, brightness: 1.1, ripple: share(0.3), rippleSize: size(0.45), rippleSpeed: 1.6, rise: 0.8 },
);

export const grade = view(
  "grade",
  { color: "#ffdcae", saturation: 0.55, contrast: 1.15 },
  { saturation: { reference: "saturation" }, contrast: { reference: "contrast" } },
);
delete (grade.defaults as Record<string, unknown>).scale;
