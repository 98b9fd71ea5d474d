import { ORIGIN, toward } from "../presets/parts/values";
import { form } from "./form";
import { byCase, fitted, HEADING, keys, SCALE, swelling, times } from "./parts/amounts";
import { ATTACK, blow, landing } from "./parts/blow";
import { gleamOf, shape } from "./parts/layers";
import { wake } from "./parts/missile";

const missile = (bullet: string | null) => byCase("weapon", { bullet, otherwise: "vfx:arrow" });
const arrow = { texture: missile(null), size: times(SCALE, 1.6), tint: toward("#f0dcb8", 0.8) };

/** An arrow that is drawn, flies flat and fast, and sticks where it lands. A bullet only flies. */
export const shot = form("weapon", { ...ATTACK, weapon: "none" }, (element) => ({
  blow: blow(
    0,
    { ...wake(element, 0.6), ...arrow, texture: missile("vfx:streak"), speed: 17 },
    {
      charge: { ...arrow, duration: 200, fadeIn: 80, textureAnchor: { x: 0.1, y: 0.5 }, animations: "drawBack" },
      impact: { ...arrow, duration: 1000, fadeOut: 400, textureAnchor: { x: 0.92, y: 0.5 } },
    },
  ),
  release: shape(element, 200, {
    shape: "ring",
    position: ORIGIN,
    rotation: { ...HEADING, delta: 90 },
    offset: { y: times(fitted(ORIGIN), -0.8) },
    radius: swelling(times(SCALE, 0.6), 0.2),
    width: 0.2,
    feather: 0.03,
    squash: 0.35,
    material: gleamOf(element, { noise: "clouds", strength: 0.4, erosion: keys(0, -0.1, 1, 1) }),
    duration: 420,
  }),
  ...landing(element, 0.8),
}));
