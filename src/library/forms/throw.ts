import { RADIANCE } from "../elements/element";
import { ORIGIN } from "../presets/parts/values";
import { form } from "./form";
import { fitted, HEADING, SCALE, times } from "./parts/amounts";
import { ATTACK, blow, lodging } from "./parts/blow";
import { wake } from "./parts/missile";
import { stroke } from "./parts/swing";
import { byWeapon, forged } from "./parts/weapon";

const SIZES: Record<string, number | undefined> = { spear: 2.3, stone: 0.5, dagger: 1.3 };
const tumbles = (name: string) => name !== "spear";
const flight = {
  speed: 11,
  aboveLighting: true,
  animations: { function: "spin", params: { speed: byWeapon((name) => (tumbles(name) ? 1500 : 0)) } },
};
const way = { pathType: { type: "arc", params: { peakHeight: 0.07 } } };
const weapon = {
  texture: byWeapon((name, isHeld) => (isHeld ? `vfx:${name}` : name === "stone" ? "vfx:rock" : "vfx:dagger")),
  size: { ...byWeapon((name) => SIZES[name] ?? 1.7), factor: SCALE },
};
const stuck = { ...weapon, textureAnchor: { x: 0.95, y: 0.5 }, aboveLighting: true, duration: 900, fadeOut: 300 };
const blur = {
  texture: byWeapon((name) => (tumbles(name) && name !== "stone" ? "vfx:whirl" : null)),
  size: times(weapon.size, 1.15),
};

/** A blade that tumbles end over end, a spear or a stone. */
export const thrown = form("weapon", { ...ATTACK, weapon: "axe" }, (element) => ({
  ...stroke(element, "toss", 0, 0.4, {
    shape: "arc",
    position: ORIGIN,
    rotation: { ...HEADING, delta: -50 },
    radius: times(fitted(ORIGIN), 0.9),
    angle: 130,
    taper: { head: 0.2, tail: 0.8 },
    duration: 380,
  }),
  blow: blow(120, { ...flight, ...wake(element, 0.7), ...blur, material: { ...RADIANCE, exposure: 1.7, softness: 0.45 } }, way),
  weapon: blow(
    120,
    { ...flight, ...weapon, material: forged(element) },
    { ...way, impact: { ...stuck, material: forged(element) } },
  ),
  ...lodging(element, 0.9),
}));
