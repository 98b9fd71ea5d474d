import { drawFor } from "../math/random";
import type { Range } from "../schema/kinds";

/** Each random property of a particle has its own channel. Renumbering one changes every seeded effect. */
export const LIFETIME_DRAW = 1;
export const RANK_DRAW = 2;
export const CHANCE_DRAW = 3;
export const AGE_DRAW = 4;
export const ALPHA_DRAW = 5;
export const SCALE_DRAW = 6;
export const SCALE_Y_DRAW = 7;
export const SIZE_DRAW = 8;
export const TINT_DRAW = 9;
export const SOURCE_DRAW = 10;
export const FRAME_DRAW = 11;
export const SPEED_DRAW = 12;
export const ANGLE_DRAW = 13;
export const ROTATION_DRAW = 14;
export const SPIN_DRAW = 15;
export const ORBIT_RADIUS_DRAW = 16;
export const ORBIT_PHASE_DRAW = 17;
export const ORBIT_SPEED_DRAW = 18;
export const ORBIT_DIRECTION_DRAW = 19;
export const RADIAL_SPEED_DRAW = 20;
/** The first of two for each sub-emitter. */
export const OFFSPRING_DRAW = 100;
/** The first of one for each place on the scene. */
export const WALL_DRAW = 1000;

export function drawBetween(range: Range, key: number, channel: number): number {
  return range.min + (range.max - range.min) * drawFor(key, channel);
}
