/** The step that a simulation is taking, up to the store's `now`. */
export class Step {
  /** When it began. */
  since = 0;
  /** Whether the particles being spawned were due at some moment within it. */
  isEmitting = false;
  /** Set once a callback has ended the generator, so that nothing more is spawned or called in this frame. */
  halted = false;
}
