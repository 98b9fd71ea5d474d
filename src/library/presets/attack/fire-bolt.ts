import { SINGE, comet } from "../parts/fire";
import { windUp } from "../parts/pieces";
import { atOrigin, flight, onImpact, preset } from "../parts/preset";
import { shade } from "../parts/values";

export const fireBolt = preset(
  "fire-bolt",
  { color: "#ff6a14" },
  atOrigin(windUp(260, 0.7)),
  {
    bolt: flight(260, { texture: "vfx:spark", size: 0.85, speed: 12, tint: shade(0.9), aboveLighting: true }, comet(0.55)),
  },
  onImpact("bolt", SINGE),
);
