import { UPRIGHT } from "../parts/layer";
import { shock, smoke, sparks } from "../parts/pieces";
import { flight, onImpact, preset } from "../parts/preset";
import { COLOR, curve, scaled, shade } from "../parts/values";

const ARROW = { texture: "vfx:arrow", textureAnchor: { x: 0.95, y: 0.5 }, tint: COLOR };

export const arrow = preset(
  "arrow",
  { color: "#e0b072" },
  {
    arrow: flight(
      0,
      { ...ARROW, size: 1.15, speed: 17 },
      [
        {
          texture: "streak",
          rate: 90,
          size: 0.55,
          life: 240,
          ...UPRIGHT,
          particleAnchor: { x: 1.6, y: 0.5 },
          tint: shade(0.6),
          alpha: 0.45,
          fade: { out: 0.95 },
        },
      ],
      {
        impact: {
          ...ARROW,
          size: scaled(1.15),
          duration: 1100,
          fadeOut: 350,
          animations: [{ function: "spin", params: curve(0, 7, -5, 3, -2, 1, 0, 0, 0, 0, 0, 0, 0, 0) }],
        },
      },
    ),
  },
  onImpact("arrow", {
    puff: smoke([0.3, 0.5], { burst: 5, life: [350, 650], speed: [0.4, 1.6], angle: [90, 270], tint: shade(0.2), alpha: 0.45 }),
    splinters: sparks([0.15, 0.26], {
      burst: 12,
      life: [200, 380],
      speed: [2, 5.5],
      angle: [105, 255],
      drag: 6,
      tint: [shade(0.7), shade(-0.45)],
      look: undefined,
    }),
    hit: shock(1, { life: 260, tint: shade(0.7), look: undefined }),
  }),
);
