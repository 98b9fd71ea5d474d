import type { PlainObject } from "../../../math/objects";
import type { FullElement } from "../../elements/element";
import { ORIGIN, toward } from "../../presets/parts/values";
import { byCase, HEADING, times, type Amount } from "./amounts";
import { onlyOn, UNBLOCKED } from "./blow";
import type { Layer } from "./layers";

const HELD = ["sword", "dagger", "axe", "hammer", "spear"];

/** What the reference `weapon` takes. */
export const WEAPONS = [...HELD, "stone", "arrow", "bullet", "none"];

/** A value for each weapon, so that a misspelt one is an error. */
export function byWeapon(valueOf: (name: string, isHeld: boolean) => unknown) {
  return byCase("weapon", Object.fromEntries(WEAPONS.map((name) => [name, valueOf(name, HELD.includes(name))])));
}

/** Colours a weapon's picture: wood, brass, and steel that takes on the effect's colour. A shining element lights its shadow. */
export function forged({ light, ramp }: FullElement): PlainObject {
  const metals = ["#e0b050", toward("#3c465c", 0.8), toward("#c4d0e2", 0.75), "#ffffff"];
  return { ramp: [light > 0.2 ? ramp[0] : "#0e0b0a", "#7a4a26", ...metals], strength: 0 };
}

export const HELD_PICTURE = byWeapon((name, isHeld) => (isHeld ? `vfx:${name}` : null));

/** Above the tracks and splashes that begin after it. */
export const IN_HAND = { ...ORIGIN, deltas: { sortLayer: 110 } };

/** The weapon in the attacker's hand, with its tip on an arc. It keeps pace with that arc's `head`. */
export function swung(element: FullElement, start: number, { radius, angle, head, duration, rotation = 0 }: PlainObject): Layer {
  const { curve } = head as { curve: { time: number; value: number }[] };
  const turns = curve.map(({ time, value }) => ({ time, value: times(angle as Amount, value - 0.5) }));
  const size = times({ ...(radius as object), reference: "origin", clamp: [1, 3.6] }, 0.86);
  const animations = { function: "spin", params: { curve: turns } };
  const held = { size, textureAnchor: { x: -0.19, y: 0.5 }, rotation: { ...HEADING, delta: rotation }, animations };
  const look = { texture: HELD_PICTURE, material: forged(element), aboveLighting: true, fadeIn: 50, fadeOut: 300 };
  return [{ type: "singleImpact", units: "grid", position: IN_HAND, ...look, ...held, duration, ...onlyOn(UNBLOCKED) }, start];
}
