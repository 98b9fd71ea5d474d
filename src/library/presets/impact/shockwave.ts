import { flash, light, rubble, scorch, shock, smoke } from "../parts/pieces";
import { blast, preset, shake } from "../parts/preset";
import { fumes, SOOT, strands, TEARING } from "../parts/stuff";
import { curve, shade, toward } from "../parts/values";

const DUST = fumes(toward("#3d342a", 0.85), toward("#d9c8a8", 0.75));
const RUSH = strands({
  ramp: [shade(-0.3), shade(0.6)],
  mapping: "radial",
  scale: { x: 9, y: 4 },
  scroll: { x: 9, y: 0 },
  strength: 0.95,
  softness: 0.6,
  exposure: 2,
  erosion: TEARING,
});
const CREST = strands({ mapping: "around", scale: { x: 12, y: 4 }, warp: 0.3, softness: 0.7, erosion: TEARING });

export const shockwave = preset(
  "shockwave",
  { color: "#9db8d9" },
  blast({
    crater: scorch(3.2, { life: 2200, alpha: 0.45 }),
    cracks: {
      shape: "circle",
      size: 2.3,
      feather: 2,
      life: 2200,
      head: curve(0, 1, 1, 1, 1, 1, 1, 1, 1, 1),
      material: {
        ramp: [SOOT],
        noise: "cracks",
        mapping: "radial",
        scale: { x: 5, y: 4 },
        warp: 0.15,
        strength: 1.3,
        softness: 0.5,
      },
      alpha: 0.85,
      fadeOut: 800,
      look: "ground",
    },
    light: light(3.5, 400),
    trough: {
      shape: "ring",
      size: 2.75,
      width: 1.3,
      life: 620,
      grow: [0.1, 1],
      material: { ramp: [shade(-0.85)] },
      alpha: 0.4,
      fadeOut: 450,
    },
    rush: shock(2.9, { width: 2.2, feather: 0.7, innerFeather: 1, life: 560, material: RUSH, alpha: 0.45 }),
    dust: smoke([1, 1.5], {
      burst: 38,
      life: [1300, 2200],
      radius: [0.3, 0.5],
      speed: [6.2, 7.6],
      drag: 4.2,
      alpha: 0.75,
      material: DUST,
      fade: { in: 60, out: 0.6 },
    }),
    rubble: rubble([0.08, 0.36], { burst: 34, life: [1300, 2100], speed: [3, 11], tint: ["#7a6e62", "#b8aa98"] }),
    crest: shock(2.9, { life: 600, width: 0.7, feather: 0.2, innerFeather: 0.6, material: CREST }),
    echo: shock(2.1, { delay: 130, alpha: 0.6, width: 0.5, innerFeather: 0.5, material: CREST }),
    flash: flash(2.6, { life: 160 }),
  }),
  shake(0, 13),
);
