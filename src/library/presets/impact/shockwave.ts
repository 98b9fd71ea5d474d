import { flash, rubble, scorch, shock, smoke, sparks } from "../parts/pieces";
import { blast, preset, shake } from "../parts/preset";
import { shade, toward } from "../parts/values";

export const shockwave = preset(
  "shockwave",
  { color: "#9db8d9" },
  blast({
    cracks: scorch(3.4, { texture: "crack", life: 2200, alpha: 0.85, fade: { in: 60, out: 0.4 } }),
    dust: smoke([0.9, 1.3], {
      burst: 24,
      life: [700, 1300],
      radius: [0.4, 0.5],
      speed: [7, 8.6],
      drag: 4,
      tint: toward("#a8977c", 0.75),
      alpha: 0.5,
    }),
    rubble: rubble([0.08, 0.22], { burst: 26, speed: [4, 11] }),

    crest: shock(6, { life: 620, tint: shade(0.5) }),
    echo: shock(4.4, { delay: 130, tint: shade(-0.3) }),
    rush: sparks([0.4, 0.7], { burst: 26, life: [220, 380], radius: [0.4, 0.8], speed: [7, 11], tint: shade(0.6), alpha: 0.7 }),
    flash: flash(2.2, { life: 160 }),
  }),
  shake(0, 13),
);
