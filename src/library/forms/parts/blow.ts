import type { Reference } from "../../../effects";
import type { PlainObject } from "../../../math/objects";
import { type FullElement } from "../../elements/element";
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

/** The element breaking over a place, and carrying on the way that it came. */
export function splash(element: FullElement, at: Reference, zoom: Amount, carry = 1): Layers {
  const direction = { ...ORIGIN, directionTo: at.reference };
  const here = { anchor: at, direction, ...withinWalls(times(zoom, 3.6)) };
  const thrown = { ...here, zoom, drag: 4.5, area: { radius: times(zoom, 0.15) } };
  const fan = (degrees: number) => (carry ? [-degrees / carry, degrees / carry] : [-180, 180]);
  const round = { position: at, rotation: direction, walls: true };
  const wave = (radius: number, options: PlainObject) =>
    element.splash
      ? shape(element, 0, {
          ...round,
          radius: swelling(times(zoom, radius), 0.5),
          tail: keys(0, -0.4, 0.2, -0.1, 1, 0.6),
          tailFade: 0.3,
          feather: times(zoom, radius * 0.6),
          material: { ...swirlOf(element, 3, { erosion: keys(0, -0.15, 0.5, 0.05, 1, 0.75) }), ...element.splash },
          duration: 330 + 620 * element.bulk,
          fadeOut: 300,
          ...options,
        })
      : undefined;
  const back = {
    fume: { count: 5, speed: times(zoom, 4), angle: fan(110), zoom: times(zoom, 0.9) },
    cloud: { count: 6, speed: times(zoom, 6), slowest: 0.5, angle: fan(70), zoom: times(zoom, 0.75), life: 0.8 },
  };
  return {
    mark: mark(element, 0, {
      ...round,
      radius: times(zoom, 1.45),
      feather: times(zoom, 1),
      offset: { x: 0.35 * carry },
      duration: 1900,
    }),
    light: light(element, 0, at, times(zoom, 2.8), { duration: 700 }),
    ...sprays(element, "back", 0, thrown, back),
    splash: wave(carry ? 1.55 : 2, {}),
    spurt: carry
      ? wave(3.2, { shape: "cone", angle: 90 / carry, offset: { x: times(zoom, -0.45) }, feather: times(zoom, 1.1) })
      : undefined,
    heart: heart(element, 0, { ...here, zoom: times(zoom, 2.2) }),
    sign: spray(element, element.sign, 0, { ...here, direction: 0, zoom: times(zoom, 2.4) }),
    ...sprays(element, "flying", 0, thrown, {
      chunk: { count: 12, speed: times(zoom, 9), angle: fan(85), zoom: times(zoom, 0.9) },
      mote: { count: 30, speed: times(zoom, 12), angle: fan(80), slowest: 0.15, zoom: SCALE },
    }),
    spark: spray(element, element.spark, 0, { ...here, area: { x: times(zoom, 0.66), y: 0 }, zoom: times(zoom, 4.4) }),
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

/** What follows a swing that lands after `time` ms. A miss strikes nothing, and its target moves early. */
export function contact(element: FullElement, time: number, size: number, more: Layers = {}): Layers {
  const { reaction, shake } = response(element);
  const struck = splash(element, IMPACT, force(size), 1.2);
  return {
    blow: blow(0, { duration: time }),
    ...from(time, { ...more, ...struck }, onlyOn(["hit", "critical", "blocked"])),
    reaction: reaction && [reaction[0], byCase(OUTCOME, { miss: time - 120, otherwise: time })],
    ...from(time, { shake }),
  };
}
