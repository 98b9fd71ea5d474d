import { eases } from "animejs/easings/eases";

export type Easing = (share: number) => number;

/** The eases that take no parameters, by anime.js's names. */
export const EASING_NAMES = [
  "linear",
  ...["Sine", "Quad", "Cubic", "Quart", "Quint", "Expo", "Circ", "Back", "Elastic", "Bounce"].flatMap((curve) =>
    ["in", "out", "inOut"].map((side) => side + curve),
  ),
];

export function easingNamed(name: string): Easing {
  const ease = (eases as unknown as Record<string, Easing | (() => Easing)>)[name];
  return /Back|Elastic/.test(name) ? (ease as () => Easing)() : (ease as Easing);
}
