import { UPRIGHT } from "../parts/layer";
import { shock, sparks } from "../parts/pieces";
import { flight, onImpact, preset } from "../parts/preset";
import { COLOR, curve, scaled, shade } from "../parts/values";

const ARROW = { texture: "vfx:arrow", textureAnchor: { x: 0.95, y: 0.5 }, tint: COLOR };

export const arrow = preset(
  "arrow",
  { color: "#eebc74" },
  {
    arrow: flight(
      0,
      { ...ARROW, size: 1.4, speed: 18, fadeIn: 70 },
      [
        {
          texture: "streak",
          rate: 90,
          size: 0.9,
          life: 220,
          ...UPRIGHT,
          tint: shade(0.8),
          alpha: 0.35,
          fade: { in: 0.4, out: 0.6 },
        },
      ],
      {
        impact: {
          ...ARROW,
          size: scaled(1.4),
          duration: 1100,
          fadeOut: 350,
          animations: [{ function: "spin", params: curve(0, 7, -5, 3, -2, 1, 0, 0, 0, 0, 0, 0, 0, 0) }],
        },
      },
    ),
  },
  onImpact("arrow", {
    splinters: sparks([0.15, 0.26], {
      burst: 12,
      life: [200, 380],
      speed: [3, 8],
      angle: [105, 255],
      drag: 6,
      tint: [shade(0.7), shade(-0.45)],
    }),
    hit: shock(1.6, { life: 260, tint: shade(0.7) }),
  }),
);
