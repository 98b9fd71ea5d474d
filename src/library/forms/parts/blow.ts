import type { Reference } from "../../../effects";
import type { PlainObject } from "../../../math/objects";
import { SPARK, type FullElement } from "../../elements/element";
import { ORIGIN, shade, TARGET } from "../../presets/parts/values";
import { byCase, HEADING, keys, SCALE, swelling, times, WALLS, type Amount } from "./amounts";
import { from, heart, light, mark, shape, spray, sprays, swirlOf, tremor, withinWalls, type Layer, type Layers } from "./layers";

export const IMPACT: Reference = { reference: "blow.impact" };
export const OUTCOME = "blow.outcome";

/** The references of every attack. */
export const ATTACK = { outcome: "hit", walls: true };

/** Those in which a weapon gets to its target. */
export const UNBLOCKED = ["hit", "critical", "miss", "unknown"];

/** The way from the origin to the target, past it, or to a wall. Without a texture it only tells the other layers where that is. */
export function blow(start: number, projectile: PlainObject, more: PlainObject = {}): Layer {
  const way = { path: [ORIGIN, TARGET], walls: WALLS, outcome: { reference: "outcome" } };
  return [{ type: "singleAttack", units: "grid", ...way, projectile, ...more }, start];
}

/** Leaves a layer out unless the attack came to one of these. */
export function onlyOn(outcomes: string[], outcome = OUTCOME): PlainObject {
  return { skip: byCase(outcome, { ...Object.fromEntries(outcomes.map((name) => [name, false])), otherwise: true }) };
}

/** How large a splash is: `scale`, and more for a critical hit. */
export function force(size: number, outcome = OUTCOME): Amount {
  return {
    ...byCase(outcome, { hit: 1, critical: 1.45, miss: 0.6, unknown: 0.7, ...(outcome === OUTCOME && { blocked: 0.8 }) }),
    factor: times(SCALE, size),
  };
}

/** Beneath the tokens, so that the target stays in view. */
const BEHIND = { sortLayer: 660 };

/** Rock and wood do not spurt, and two layers of them only make a heap. */
const isSolid = ({ light, flow }: FullElement) => !light && !flow;

/** The element's body, thrown out from a place to a radius. */
function wave(element: FullElement, at: Reference, radius: Amount, options: PlainObject): Layer {
  if (!element.splash) return undefined;
  return shape(element, 0, {
    position: at,
    rotation: { ...ORIGIN, directionTo: at.reference },
    walls: true,
    radius: swelling(radius, 0.5),
    tail: keys(0, -0.4, 0.2, -0.1, 1, 0.6),
    tailFade: 0.3,
    feather: times(radius, 0.6),
    material: { ...swirlOf(element, 3, { erosion: keys(0, -0.15, 0.5, 0.05, 1, 0.75) }), ...element.splash },
    duration: 330 + 620 * element.bulk,
    fadeOut: 300,
    ...options,
  });
}

/** The same, as a fan that opens away from the attacker. */
function spurt(element: FullElement, at: Reference, zoom: Amount, options: PlainObject): Layer {
  const fan = { shape: "cone", offset: { x: times(zoom, -0.45) }, feather: times(zoom, 1.1), ...BEHIND };
  return wave({ ...element, curl: element.curl * 0.25 }, at, times(zoom, 3.2), { ...fan, ...options });
}

function facing(at: Reference, zoom: Amount) {
  return { anchor: at, direction: { ...ORIGIN, directionTo: at.reference }, ...withinWalls(times(zoom, 3.6)) };
}

/** The element breaking over a place, and carrying on the way that it came. */
export function splash(element: FullElement, at: Reference, zoom: Amount, carry = 1): Layers {
  const here = facing(at, zoom);
  const thrown = { ...here, zoom, drag: 4.5, area: { radius: times(zoom, 0.15) } };
  const fan = (degrees: number) => (carry ? [-degrees / carry, degrees / carry] : [-180, 180]);
  const back = {
    fume: { count: 4, speed: times(zoom, 5), slowest: 0.6, angle: fan(110), zoom: times(zoom, 0.9) },
    cloud: { count: 5, speed: times(zoom, 7), slowest: 0.6, angle: fan(70), zoom: times(zoom, 0.75), life: 0.8 },
  };
  return {
    mark: mark(element, 0, {
      position: at,
      rotation: here.direction,
      walls: true,
      radius: times(zoom, isSolid(element) ? 1.2 : 1.45),
      feather: times(zoom, 1),
      offset: { x: 0.2 * carry },
      duration: 1900,
    }),
    light: light(element, 0, at, times(zoom, 2.8), { duration: 700 }),
    ...sprays(element, "back", 0, thrown, back),
    splash: wave(element, at, times(zoom, carry && !isSolid(element) ? 1.6 : 2), BEHIND),
    spurt: carry && !isSolid(element) ? spurt(element, at, zoom, { angle: 90 / carry }) : undefined,
    heart: heart(element, 0, { ...here, zoom: times(zoom, 2.2) }),
    sign: spray(element, element.sign, 0, { ...here, direction: 0, zoom: times(zoom, 2.4) }),
    ...sprays(element, "flying", 0, thrown, {
      chunk: { count: 12, speed: times(zoom, 11), slowest: 0.5, angle: fan(85), zoom: times(zoom, 0.85) },
      mote: { count: 30, speed: times(zoom, 12), angle: fan(80), slowest: 0.25, zoom: SCALE },
    }),
    spark: spray(element, element.spark, 0, { ...here, area: { x: times(zoom, 0.66), y: 0 }, zoom: times(zoom, 4.4) }),
  };
}

/** Where a weapon strikes: one sharp spark, and a spray of the element that flies on behind the target. */
function strike(element: FullElement, zoom: Amount): Layers {
  const here = facing(IMPACT, zoom);
  const thrown = { ...here, drag: 5, area: { x: times(zoom, 0.4), y: 0 } };
  const stain = {
    position: IMPACT,
    rotation: here.direction,
    walls: true,
    offset: { x: 0.3 },
    head: keys(0, 0.3, 0.25, 1.2),
    duration: 1500,
  };
  return {
    mark: element.ground
      ? mark(element, 0, {
          ...stain,
          radius: times(zoom, isSolid(element) ? 1.8 : 1.3),
          feather: times(zoom, 1.25),
          alpha: isSolid(element) ? 0.9 : 0.5,
        })
      : undefined,
    light: light(element, 0, IMPACT, times(zoom, 2.8), { duration: 600 }),
    spurt: isSolid(element)
      ? undefined
      : spurt(element, IMPACT, times(zoom, 1.1), { angle: 85, duration: 330 + 450 * element.bulk }),
    ...sprays(element, "flying", 0, thrown, {
      fume: { count: 3, speed: times(zoom, 7), slowest: 0.6, angle: [-50, 50], zoom: times(zoom, 0.8), life: 0.7, ...BEHIND },
      chunk: {
        count: isSolid(element) ? 14 : 9,
        speed: times(zoom, 14),
        slowest: 0.3,
        angle: [-65, 65],
        zoom: times(zoom, 0.95),
        life: 0.8,
      },
      mote: { count: 24, speed: times(zoom, 15), slowest: 0.25, angle: [-60, 60], zoom: SCALE, life: 0.8 },
    }),
    spark: spray(element, element.spark ?? SPARK, 0, { ...here, area: { x: times(zoom, 0.6), y: 0 }, zoom: times(zoom, 4) }),
  };
}

/** The target takes the blow, or gets out of its way. */
export function response(element: FullElement, outcome = OUTCOME): Layers {
  const token = { type: "reaction", target: TARGET, direction: HEADING };
  const strength = byCase(outcome, { critical: 1.4, otherwise: 0.75 });
  const reaction = byCase(outcome, { miss: "dodge", otherwise: element.reaction });
  return {
    reaction: [{ ...token, reaction, strength, color: shade(0.45), ...onlyOn(["hit", "critical", "miss"], outcome) }, 0],
    ...from(0, { shake: tremor(element, 0, 7) }, onlyOn(["critical"], outcome)),
  };
}

/** What follows a projectile. A miss strikes the ground beyond its target. */
export function landing(element: FullElement, size: number): Layers {
  return { ...from("blow.impact", splash(element, IMPACT, force(size))), ...from("blow.reach", response(element)) };
}

/** The same for a weapon that flies. */
export function lodging(element: FullElement, size: number): Layers {
  return { ...from("blow.impact", strike(element, force(size))), ...from("blow.reach", response(element)) };
}

/** What follows a swing that lands after `time` ms. A miss strikes nothing, and its target moves early. */
export function contact(element: FullElement, time: number, size: number, more: Layers = {}): Layers {
  const { reaction, shake } = response(element);
  const struck = strike(element, force(size));
  return {
    blow: blow(0, { duration: time }),
    ...from(time, { ...struck, ...more }, onlyOn(["hit", "critical", "blocked"])),
    reaction: reaction && [reaction[0], byCase(OUTCOME, { miss: time - 120, otherwise: time })],
    ...from(time, { shake }),
  };
}
