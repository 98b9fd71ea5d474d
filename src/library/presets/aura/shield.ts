import { shock, sparks, twinkles } from "../parts/pieces";
import { at, lasting, preset } from "../parts/preset";
import { amount, shade } from "../parts/values";

export const shield = preset(
  "shield",
  { color: "#35a7ff" },
  {
    field: lasting("dot", 1.9, { tint: shade(-0.3), alpha: 0.3 }),
    dome: lasting("dome", 1.7, { tint: shade(0.1), duration: 24_000, animations: ["spin"] }),
  },
  at(
    {
      pulse: shock(1.68, {
        every: 1500,
        life: 1500,
        grow: [0.2, 1],
        tint: shade(0.5),
        alpha: amount(0.5),
        fade: { in: 0.3, out: 0.4 },
        behavior: "follow",
      }),
      glints: sparks([0.2, 0.32], {
        rate: 5,
        life: [700, 1200],
        radius: [0.78, 0.8],
        stretch: 0,
        behavior: "orbit",
        orbit: { angularSpeed: [90, 170], rotation: "tangent" },
        tint: shade(0.85),
        fade: 0.4,
      }),
      twinkles: twinkles([0.14, 0.28], { rate: 4, radius: [0.6, 0.82], behavior: "follow" }),
    },
    { zoom: "token" },
  ),
);
