import type { PlainObject } from "../../../math/objects";
import { ORIGIN, toward } from "../../presets/parts/values";
import { byCase, HEADING, times, type Amount } from "./amounts";
import type { Layer } from "./layers";

const HELD = ["sword", "axe", "hammer", "spear"];

/** What the reference `weapon` takes. */
export const WEAPONS = [...HELD, "none"];

/** Above the tracks and splashes that begin after it. */
const IN_HAND = { ...ORIGIN, deltas: { sortLayer: 110 } };

/** The picture of the reference `weapon`. */
export const WEAPON = {
  texture: byCase("weapon", { ...Object.fromEntries(HELD.map((name) => [name, `vfx:${name}`])), none: null }),
  tint: toward("#ffffff", 0.75),
};

/** The weapon in the attacker's hand, with its tip on an arc. It keeps pace with that arc's `head`. */
export function swung(start: number, { radius, angle, head, duration, rotation = 0 }: PlainObject): Layer {
  const { curve } = head as { curve: { time: number; value: number }[] };
  const turns = curve.map(({ time, value }) => ({ time, value: times(angle as Amount, value - 0.5) }));
  const size = times({ ...(radius as object), reference: "origin", clamp: [1, 3.6] }, 0.86);
  const animations = { function: "spin", params: { curve: turns } };
  const held = { size, textureAnchor: { x: -0.19, y: 0.5 }, rotation: { ...HEADING, delta: rotation }, animations };
  return [
    {
      type: "singleImpact",
      units: "grid",
      position: IN_HAND,
      aboveLighting: true,
      ...WEAPON,
      ...held,
      duration,
      fadeIn: 50,
      fadeOut: 180,
    },
    start,
  ];
}
