import { ORIGIN, TARGET } from "../presets/parts/values";
import { form } from "./form";
import { fitted, HEADING, keys, SCALE, swelling, times } from "./parts/amounts";
import { ATTACK, blow, landing } from "./parts/blow";
import { FLASH, gleamOf, shape, spray, withinWalls } from "./parts/layers";
import { wake } from "./parts/missile";
import { byWeapon, FORGED } from "./parts/weapon";

const DRAWN = 200;
const zoom = fitted(ORIGIN);
const unlessBullet = (texture: string, bullet: string | null = null) =>
  byWeapon((name) => (name === "bullet" ? bullet : texture));
const arrow = { texture: unlessBullet("vfx:shaft"), size: times(SCALE, 1.6), material: FORGED, aboveLighting: true };
const bow = { ...arrow, texture: unlessBullet("vfx:bow"), size: times(zoom, 1.7), textureAnchor: { x: 0.5, y: 1.7 } };

/** An arrow that is drawn, flies flat and fast, and sticks where it lands. A bullet only flies. */
export const shot = form("weapon", { ...ATTACK, weapon: "arrow" }, (element) => ({
  bow: [
    {
      type: "singleImpact",
      units: "grid",
      position: ORIGIN,
      rotation: { ...HEADING, delta: 90 },
      ...bow,
      duration: 700,
      fadeIn: 80,
      fadeOut: 200,
    },
    0,
  ],
  blow: blow(
    0,
    {
      ...wake(element, 0.65),
      ...arrow,
      texture: unlessBullet("vfx:shaft", "vfx:streak"),
      textureAnchor: { x: 0.6, y: 0.5 },
      speed: 17,
    },
    {
      charge: { ...arrow, duration: DRAWN, fadeIn: 80, textureAnchor: { x: -0.15, y: 0.5 }, animations: "drawBack" },
      impact: { ...arrow, duration: 1100, fadeOut: 300, textureAnchor: { x: 1, y: 0.5 } },
    },
  ),
  kindle: element.splash
    ? spray(element, FLASH, 0, {
        anchor: ORIGIN,
        aimAt: TARGET,
        area: { x: times(SCALE, 1.5), y: 0 },
        zoom: SCALE,
        life: 1.2,
        ...withinWalls(times(SCALE, 2.5)),
      })
    : undefined,
  release: shape(element, DRAWN, {
    shape: "ring",
    position: ORIGIN,
    rotation: { ...HEADING, delta: 90 },
    offset: { y: times(zoom, -1.3) },
    radius: swelling(times(SCALE, 0.65), 0.2),
    width: 0.25,
    feather: 0.03,
    squash: 0.35,
    material: gleamOf(element, { noise: "clouds", strength: 0.7, erosion: keys(0, -0.1, 1, 1) }),
    duration: 420,
  }),
  ...landing(element, 0.9),
}));
