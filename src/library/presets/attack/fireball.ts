import { DETONATION, comet } from "../parts/fire";
import { rune, windUp } from "../parts/pieces";
import { atOrigin, flight, onImpact, preset, shake } from "../parts/preset";
import { shade } from "../parts/values";

export const fireball = preset(
  "fireball",
  { color: "#ff6a14" },
  atOrigin({ rune: rune(1.9, { life: 850 }), ...windUp(550) }),
  {
    ball: flight(550, { texture: "vfx:spark", size: 1.3, speed: 9, tint: shade(0.9), aboveLighting: true }, comet(1.05)),
  },
  onImpact("ball", DETONATION, 4 / 3),
  shake("ball.impact", 12),
);
