export class DebugStats {
  active = 0;
  pool = 0;
  target = 0;
  spawnAttempts = 0;
  spawned = 0;
  spawnRejectedProbability = 0;
  spawnRejectedPositionTest = 0;
  spawnRejectedNoArea = 0;
  spawnRejectedBudget = 0;
  recycledLifetime = 0;
  /** Walls, attractors and the particle budget count as constraints. */
  recycledConstraint = 0;
  recycledStop = 0;
  newlyVisibleAreaCount = 0;
  /** The times of the last frame, with `debug.profile`. */
  updateMS = 0;
  spawnMS = 0;
  tickMS = 0;
}
