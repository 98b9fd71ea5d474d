import { ORIGIN, shade } from "../presets/parts/values";
import { form } from "./form";
import { byCase, fitted, HEADING, SCALE, times } from "./parts/amounts";
import { ATTACK, blow, landing } from "./parts/blow";
import { wake } from "./parts/missile";
import { stroke } from "./parts/swing";

const hurled = {
  texture: byCase("weapon", { spear: "vfx:spear", stone: "vfx:rock", otherwise: "vfx:whirl" }),
  size: { ...byCase("weapon", { spear: 2, stone: 0.45, otherwise: 1.55 }), factor: SCALE },
  animations: { function: "spin", params: { speed: byCase("weapon", { spear: 0, otherwise: 1500 }) } },
};

/** A blade that tumbles end over end, a spear or a stone. */
export const thrown = form("weapon", { ...ATTACK, weapon: "axe" }, (element) => ({
  blow: blow(
    120,
    { ...wake(element, 0.6), ...hurled, tint: shade(0.75), speed: 11 },
    { pathType: { type: "arc", params: { peakHeight: 0.07 } } },
  ),
  ...stroke(element, "toss", 0, 0.4, {
    shape: "arc",
    position: ORIGIN,
    rotation: { ...HEADING, delta: -50 },
    radius: times(fitted(ORIGIN), 0.9),
    angle: 130,
    taper: { head: 0.2, tail: 0.8 },
    duration: 380,
  }),
  ...landing(element, 0.8),
}));
