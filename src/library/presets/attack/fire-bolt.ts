import { attack } from "../parts/attack";
import { comet, SINGE } from "../parts/fire";
import { windUp } from "../parts/pieces";
import { atOrigin, flight, onImpact } from "../parts/preset";

export const fireBolt = attack(
  "fire-bolt",
  "#ff6a14",
  "bolt",
  ["recoil", "flash"],
  atOrigin(windUp(260, 0.7)),
  { bolt: flight(260, ...comet(0.55, 12)) },
  onImpact("bolt", SINGE),
);
