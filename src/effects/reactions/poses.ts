import { clamp, TAU } from "../../math/geometry";

export const REACTIONS = ["recoil", "flash", "shiver", "dodge", "dissolve"] as const;
export type Reaction = (typeof REACTIONS)[number];

/** How a token differs from itself. It moves `along` the blow and `aside` from it, in grid spaces; the rest run from 0 to 1. */
export interface Pose {
  along?: number;
  aside?: number;
  flash?: number;
  dissolve?: number;
}

const smooth = (from: number, to: number, at: number) => {
  const share = clamp((at - from) / (to - from), 0, 1);
  return share * share * (3 - 2 * share);
};

/** Rises until `peak`, holds until `release`, and is back at 0 by the end. */
const swell = (t: number, peak: number, release = peak) => smooth(0, peak, t) * smooth(1, release, t);

/** Each reaction's usual length in ms, and its pose at a share `t` of it. */
export const POSES: Record<Reaction, { duration: number; at(t: number, seconds: number): Pose }> = {
  recoil: { duration: 420, at: (t) => ({ along: 0.2 * swell(t, 0.14, 0.22) }) },
  flash: { duration: 320, at: (t) => ({ flash: 0.85 * swell(t, 0.08) ** 2 }) },
  shiver: {
    duration: 650,
    at(t, seconds) {
      const reach = 0.045 * swell(t, 0.08, 0.4);
      return { along: reach * Math.sin(TAU * 13 * seconds), aside: reach * Math.sin(TAU * 17 * seconds + 1) };
    },
  },
  dodge: { duration: 600, at: (t) => ({ along: 0.16 * swell(t, 0.22, 0.5), aside: 0.34 * swell(t, 0.22, 0.5) }) },
  dissolve: { duration: 1600, at: (t) => ({ dissolve: swell(t, 0.42, 0.58) }) },
};

/** In calm mode a token keeps still, and a flash is a slow, faint glow. */
export const CALM_POSES: Partial<typeof POSES> = {
  flash: { duration: 900, at: (t) => ({ flash: 0.25 * swell(t, 0.5) }) },
  dissolve: POSES.dissolve,
};
