import { engine } from "animejs/engine";
import { Timeline } from "animejs/timeline";

/** anime.js counts anything longer as endless. */
const ENDLESS_MS = 1e11;
/** anime.js starts a child only once the time is past its position. */
const JUST_PAST_MS = 1e-6;

// Without this, the engine asks for a frame of its own whenever the tab is shown again.
engine.useDefaultMainLoop = false;

/** An anime.js timeline that only `advanceTo` moves: playing it never hands it to anime.js's own loop. */
export class DrivenTimeline extends Timeline {
  constructor() {
    super({ autoplay: false });
    this.init();
  }

  /** In ms; Infinity for one that loops for ever. */
  get length(): number {
    return this.duration >= ENDLESS_MS ? Infinity : Math.round(this.duration * 1e6) / 1e6;
  }

  override resume(): this {
    return this;
  }

  advanceTo(time: number): void {
    if (time >= 0 && this._hasChildren && !this.completed && !this.cancelled) this.seek(time + JUST_PAST_MS);
  }
}
