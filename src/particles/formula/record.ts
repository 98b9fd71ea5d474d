/** A particle as it was born: four RGBA float texels. The first is all that the shader reads of one that has ended. */
export const RECORD = 16;
/** A word: the tick of its birth. */
export const BORN = 0;
export const LIFE = 1;
/** In and out. */
export const FADES = 2;
/** These are x and y. */
export const PLACE = 4;
export const VELOCITY = 6;
export const ANGLE = 8;
export const TURNING = 9;
export const SCALE = 10;
export const OPACITY = 12;
export const COLOR = 13;
export const IMAGE = 14;
/** A word: its key. */
export const SEED = 15;

/** A word is 30 bits in the place of a float. With this added they always read as a normal one, which no driver alters. */
export const WORD_OFFSET = 0x800000;
export const TICKS_PER_MS = 1024;
