/** An effect may keep the main thread for this long in a frame, and its drawing may make a frame this long, without strain. */
const BEARABLE_WORK_MS = 100;
const BEARABLE_FRAME_MS = 400;
/** A longer frame may be a hidden tab. */
const LONGEST_FRAME_MS = 2000;
const STALL_MS = 3000;

/** Adds up the time by which one effect overruns its frames. Quick frames pay it off, so a single hitch is no stall. */
export class StallWatch {
  private strainMS = 0;

  get hasStalled(): boolean {
    return this.strainMS >= STALL_MS;
  }

  noteWork(workMS: number): void {
    if (!this.hasStalled) this.strainMS = Math.max(0, this.strainMS + workMS - BEARABLE_WORK_MS);
  }

  noteDrawing(frameMS: number): void {
    this.strainMS += Math.max(0, Math.min(frameMS, LONGEST_FRAME_MS) - BEARABLE_FRAME_MS);
  }
}
