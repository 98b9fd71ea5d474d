/** Where a step's sound lies against the step. */
export const SOUND_ALIGNMENT = Object.freeze({
  /** It ends as the step starts. */
  END_START: 0,
  START: 1,
  MIDDLE: 2,
  END: 3,
  /** It starts as the step ends. */
  START_END: 4,
});

export const PRE_IMPACT_MS = 500;

/** The `version` of stored and exported effects. */
export const EFFECT_VERSION = 1;
export const MAX_COMPONENTS = 256;
export const MAX_DEPTH = 32;
/** In one effect, with its references filled in. */
export const MAX_VALUES = 200_000;
/** Those within defaults count each time that the default is used. */
export const MAX_REFERENCES = 5000;
