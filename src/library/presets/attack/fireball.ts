import { DETONATION, comet } from "../parts/fire";
import { rune, windUp } from "../parts/pieces";
import { atOrigin, flight, onImpact, preset, shake } from "../parts/preset";
import { toward } from "../parts/values";

export const fireball = preset(
  "fireball",
  { color: "#ff6a14" },
  atOrigin({ rune: rune(1.9, { life: 850 }), ...windUp(550) }),
  {
    ball: flight(
      550,
      { texture: "vfx:glow", size: 1.15, speed: 9, tint: toward("#fffbd8", 0.85), aboveLighting: true },
      comet(0.95),
    ),
  },
  onImpact("ball", DETONATION, 4 / 3),
  shake("ball.impact", 0.12),
);
