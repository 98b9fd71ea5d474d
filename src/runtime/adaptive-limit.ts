/** Stands for no limit, and stays a small integer. */
const UNLIMITED = 2 ** 30 - 1;
const WINDOW_MS = 500;
/** A frame is late when it takes this many times the interval that the user's frame cap asks for. */
const LATE = 1.4;
/** A longer frame after a shorter one is a hidden tab or a load, and says nothing of the frame rate. */
const PAUSE_MS = 1000;
const FIRST_WAIT_MS = 2000;
const LONGEST_WAIT_MS = 60_000;
const CUT = 0.7;
const RISE = 1.1;
const RISE_PAST_TROUBLE = 1.25;

export interface FrameTiming {
  elapsedMS: number;
  maxFPS: number;
}

/**
 * Lowers a limit on work while most frames are late. It rises in small steps, and waits longer
 * after each rise that made frames late again, so it settles instead of pumping.
 */
export class AdaptiveLimit {
  limit = UNLIMITED;
  private windowMS = 0;
  private lateMS = 0;
  private lateWindows = 0;
  private timelyMS = 0;
  private waitMS = FIRST_WAIT_MS;
  /** The limit before the last rise, until a cut goes back to it. */
  private beforeRise = 0;
  /** How much was shown when frames were last late. */
  private troubleAt = 0;
  private wasPause = false;

  /** `least` is so little that it is never what makes frames late. */
  constructor(private readonly least: number) {}

  noteFrame({ elapsedMS, maxFPS }: FrameTiming, wanted: number, shown: number): void {
    const { wasPause } = this;
    this.wasPause = elapsedMS > PAUSE_MS;
    if (this.wasPause && !wasPause) return;
    // A capped ticker skips display frames, so its own come up to one of those late.
    const cap = Math.min(maxFPS || 60, 60);
    const lateFromMS = Math.max((LATE * 1000) / cap, cap < 60 ? 1000 / cap + 17 : 0);
    this.windowMS += elapsedMS;
    if (elapsedMS > lateFromMS) this.lateMS += elapsedMS;
    if (this.windowMS < WINDOW_MS) return;

    const lateShare = this.lateMS / this.windowMS;
    this.lateWindows = lateShare > 0.5 ? this.lateWindows + 1 : 0;
    this.timelyMS = lateShare < 0.15 ? this.timelyMS + this.windowMS : 0;
    this.windowMS = this.lateMS = 0;
    if (this.lateWindows >= 2 && shown > this.least) this.cut(shown);
    else if (this.timelyMS >= this.waitMS && this.limit < UNLIMITED) this.rise(wanted);
  }

  private cut(shown: number): void {
    if (this.beforeRise) this.waitMS = Math.min(LONGEST_WAIT_MS, this.waitMS * 4);
    this.limit = Math.max(this.least, this.beforeRise && this.beforeRise < shown ? this.beforeRise : Math.floor(shown * CUT));
    this.troubleAt = shown;
    this.beforeRise = 0;
  }

  private rise(wanted: number): void {
    const isPastTrouble = this.limit > this.troubleAt;
    this.beforeRise = this.limit;
    if (isPastTrouble) this.waitMS = FIRST_WAIT_MS;
    this.limit = Math.ceil(this.limit * (isPastTrouble ? RISE_PAST_TROUBLE : RISE));
    if (isPastTrouble && this.limit > 2 * wanted) {
      this.limit = UNLIMITED;
      this.beforeRise = 0;
    }
  }
}
