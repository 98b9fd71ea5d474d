import { flash, twinkles } from "../parts/pieces";
import { at, lasting, preset } from "../parts/preset";
import { amount, COLOR, scaled, shade } from "../parts/values";

export const halo = preset(
  "halo",
  { color: "#ffb81f" },
  at(
    {
      rays: flash(2.9, {
        every: 900,
        life: 2700,
        grow: [0.85, 1],
        spin: [-8, 8],
        tint: COLOR,
        alpha: amount(0.5),
        fade: 0.45,
        behavior: "follow",
        look: "ground",
      }),
    },
    { zoom: "token" },
  ),
  {
    band: lasting("shock", 1.42, { duration: 14_000, animations: ["spin"] }),
    ring: lasting("ring", 1.46, { tint: shade(0.7) }),
  },
  at(
    {
      motes: twinkles([0.16, 0.36], {
        rate: 9,
        life: [1000, 1800],
        radius: [0.6, 0.7],
        behavior: "orbit",
        orbit: { angularSpeed: [30, 70], radialSpeed: scaled([0, 0.2]) },
      }),
    },
    { zoom: "token" },
  ),
);
