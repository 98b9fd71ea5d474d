import { flash, glow, rune, shock, twinkles, windUp } from "../parts/pieces";
import { atOrigin, flight, onImpact, preset } from "../parts/preset";
import { ORIGIN, shade } from "../parts/values";

const TRAIL = [
  glow(0.5, { rate: 170, life: 340, grow: [1, 0.6, 0.15], alpha: 0.7, fade: { out: 0.7 } }),
  glow(0.2, { rate: 240, life: 200, grow: [1, 0.7, 0.2], tint: shade(0.8), alpha: 0.9, fade: { out: 0.7 } }),
  twinkles([0.1, 0.22], { rate: 30, life: [300, 600], radius: 0.12, speed: [0.1, 0.6] }),
];

/** Each dart bends its own way: to the left for a positive `bend`. */
function dart(name: string, start: number, bend: number) {
  const pathType = { type: "arc", params: { peakHeight: Math.abs(bend), peakRatio: 0.4, direction: Math.sign(bend) } };
  const head = { texture: "vfx:star", size: 0.7, speed: 10, tint: shade(0.9), aboveLighting: true };
  return {
    [name]: flight(start, head, TRAIL, { pathType, path: [ORIGIN, { reference: "aim.impact" }], walls: false }),
    ...onImpact(name, {
      [`${name}Ring`]: shock(1.5, { life: 380 }),
      [`${name}Stars`]: twinkles([0.14, 0.3], { burst: 12, life: [350, 700], radius: 0.1, speed: [1, 4], drag: 4 }),
      [`${name}Flash`]: flash(1.6, { tint: shade(0.5) }),
    }),
  };
}

export const magicMissile = preset(
  "magic-missile",
  { color: "#b04dff" },
  atOrigin({ rune: rune(1.5), ...windUp(300, 0.7) }),
  // Walls are looked for on the straight line, or the darts would strike the sides of a corridor.
  { aim: flight(0, { duration: 1 }, []) },
  dart("first", 300, 0.2),
  dart("second", 450, -0.2),
  dart("third", 600, 0.05),
);
