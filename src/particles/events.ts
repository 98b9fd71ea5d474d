/** Hears of particles that die or hit a wall. */
export interface ParticleEvents {
  /** False where nobody listens, so that no event need be worked out. */
  readonly isWanted: boolean;
  /** Where, in scene coordinates, and when. It is filled in before `trigger`, because numbers passed by themselves would be boxed. */
  readonly event: { x: number; y: number; time: number };
  trigger(cause: "death" | "wall", particle: number): void;
}
