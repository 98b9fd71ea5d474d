import type { EffectData, References } from "../../../effects";
import { flash, shock, sparks } from "./pieces";
import { onImpact, preset, reaction, type Parts } from "./preset";
import { mapValues, ORIGIN, OUTCOME, TARGET } from "./values";

/** For an impact that leans away from `origin`, where one is given. */
export const BLOW = {
  defaults: { origin: { ...TARGET, delta: { x: -3, y: 1 } } } satisfies References,
  direction: { ...ORIGIN, directionTo: "target" },
};

interface Blow {
  /** The name of a projectile or beam among the parts. */
  blow: string;
  /** How the target reacts. */
  onHit: string[];
  /** Multiplies the burst of a critical hit, so that it shows beyond a large impact. */
  size?: number;
}

/** A preset whose blow may hit, miss or be a critical hit. */
export function attack(name: string, color: string, { blow, onHit, size = 1 }: Blow, ...groups: Parts[]): EffectData {
  const byOutcome = (cases: Record<string, unknown>) => ({ reference: `${blow}.outcome`, cases });
  const critical = onImpact(
    blow,
    {
      criticalRing: shock(2.2, { life: 450 }),
      criticalSparks: sparks([0.4, 0.7], { burst: 22, speed: [6, 13], angle: [-50, 50], walls: "kill" }),
      criticalFlash: flash(3.6, { life: 300 }),
    },
    size,
  );
  const skip = byOutcome({ critical: false, otherwise: true });
  return preset(
    name,
    { color, outcome: "hit", walls: true },
    ...groups,
    mapValues(critical, ([component, position]) => [{ ...component, skip }, position]),
    reaction(`${blow}.reach`, byOutcome({ miss: "dodge", otherwise: onHit }), {
      direction: BLOW.direction,
      strength: { ...OUTCOME, cases: { critical: 1.7, otherwise: 1 } },
      skip: byOutcome({ blocked: true, unknown: true, otherwise: false }),
    }),
  );
}
