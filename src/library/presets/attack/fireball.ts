import { attack } from "../parts/attack";
import { comet, DETONATION } from "../parts/fire";
import { rune, windUp } from "../parts/pieces";
import { atOrigin, flight, onImpact, shake } from "../parts/preset";
import { FLAME } from "../parts/stuff";

export const fireball = attack(
  "fireball",
  "#ff6a14",
  { blow: "ball", onHit: ["recoil", "flash"], size: 1.9 },
  atOrigin({ rune: rune(2.7, { life: 1100, look: "ground" }), ...windUp(550, 0.85, FLAME) }),
  { ball: flight(550, ...comet(1.05, 9)) },
  onImpact("ball", DETONATION, 4 / 3),
  shake("ball.impact", 12),
);
