import { SPARK } from "../elements/element";
import { ORIGIN, TARGET } from "../presets/parts/values";
import { form } from "./form";
import { fitted, HEADING, SCALE, times } from "./parts/amounts";
import { ATTACK, blow, lodging } from "./parts/blow";
import { flash, spray, withinWalls } from "./parts/layers";
import { wake } from "./parts/missile";
import { byWeapon, forged } from "./parts/weapon";

const DRAWN = 200;
const zoom = fitted(ORIGIN);
const unlessBullet = (texture: string, bullet: string | null = null) =>
  byWeapon((name) => (name === "bullet" ? bullet : texture));
const arrow = { texture: unlessBullet("vfx:shaft"), size: times(SCALE, 2), aboveLighting: true };
const bow = { ...arrow, texture: unlessBullet("vfx:bow"), size: times(zoom, 2), textureAnchor: { x: 0.5, y: 1.55 } };

/** An arrow that is drawn, flies flat and fast, and sticks where it lands. A bullet only flies. */
export const shot = form("weapon", { ...ATTACK, weapon: "arrow" }, (element) => ({
  bow: [
    {
      type: "singleImpact",
      units: "grid",
      position: ORIGIN,
      rotation: { ...HEADING, delta: 90 },
      ...bow,
      material: forged(element),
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
      material: forged(element),
      texture: unlessBullet("vfx:shaft", "vfx:streak"),
      textureAnchor: { x: 0.8, y: 0.5 },
      speed: 17,
    },
    {
      charge: {
        ...arrow,
        material: forged(element),
        duration: DRAWN,
        fadeIn: 80,
        textureAnchor: { x: 0, y: 0.5 },
        animations: "drawBack",
      },
      impact: { ...arrow, material: forged(element), duration: 1100, fadeOut: 300, textureAnchor: { x: 1, y: 0.5 } },
    },
  ),
  kindle: element.splash
    ? spray(element, flash(element), 0, {
        anchor: ORIGIN,
        aimAt: TARGET,
        area: { x: times(SCALE, 1.5), y: 0 },
        zoom: SCALE,
        life: 0.6,
        ...withinWalls(times(SCALE, 2.5)),
      })
    : undefined,
  release: spray(element, SPARK, DRAWN, {
    anchor: ORIGIN,
    aimAt: TARGET,
    area: { x: times(zoom, 1.4), y: 0 },
    zoom: times(SCALE, 2.4),
    scale: { x: 1, y: 0.55 },
    alpha: 0.8,
    ...withinWalls(times(zoom, 3)),
  }),
  ...lodging(element, 0.9),
}));
