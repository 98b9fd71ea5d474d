import { attack } from "../parts/attack";
import { comet, SINGE } from "../parts/fire";
import { windUp } from "../parts/pieces";
import { atOrigin, flight, onImpact } from "../parts/preset";
import { FLAME } from "../parts/stuff";

export const fireBolt = attack(
  "fire-bolt",
  "#ff6a14",
  { blow: "bolt", onHit: ["recoil", "flash"] },
  atOrigin(windUp(260, 0.8, FLAME)),
  { bolt: flight(260, ...comet(0.62, 12)) },
  onImpact("bolt", SINGE),
);
