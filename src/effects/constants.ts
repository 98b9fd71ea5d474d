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

/** The `version` that stored and exported effects are written with. */
export const EFFECT_VERSION = 2;
/** Version 2 only adds options, so version 1 opens as it is. */
export const READABLE_VERSIONS = [1, EFFECT_VERSION] as const;
export const MAX_COMPONENTS = 256;
/** Components, trails and sub-emitters together: as many as one effect may bring up to date in a frame. */
export const MAX_PIECES = 1024;
export const MAX_DEPTH = 32;
/** In one effect, with its references filled in. */
export const MAX_VALUES = 200_000;
/** Those within defaults count each time that the default is used. */
export const MAX_REFERENCES = 5000;
