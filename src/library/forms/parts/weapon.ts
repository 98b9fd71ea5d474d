import type { PlainObject } from "../../../math/objects";
import type { FullElement } from "../../elements/element";
import { ORIGIN, shade, toward } from "../../presets/parts/values";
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

const PLAIN = ["#0e0b0a", "#7a4a26", "#e0b050", toward("#3c465c", 0.8), toward("#c4d0e2", 0.75), "#ffffff"];
const ENCHANTED = [shade(-0.2), toward("#2a160c", 0.8), toward("#ffe090", 0.6), shade(-0.25), shade(0.6), "#ffffff"];

/** Colours a weapon's picture: its shadow, wood, brass and steel. In an element that shines, the steel and the shadow glow. */
export function forged({ light }: FullElement): PlainObject {
  return { ramp: light > 0.2 ? ENCHANTED : PLAIN, strength: 0, exposure: light > 0.2 ? 1.08 : 1 };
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
