const INTERVAL_MS = 50;

/** Stands in for frames while the tab is hidden and the browser sends none. */
export class BackgroundTimer {
  private lastMS = performance.now();
  private sawFrame = false;
  private readonly interval = setInterval(() => this.check(), INTERVAL_MS);
  private worker: Worker | null | undefined;

  constructor(private readonly advance: (deltaMS: number) => void) {
    this.matchVisibility();
  }

  noteFrame(): void {
    this.sawFrame = true;
  }

  stop(): void {
    clearInterval(this.interval);
    this.worker?.terminate();
  }

  private check(): void {
    const elapsedMS = performance.now() - this.lastMS;
    // The worker and the interval both call; a gap shorter than a frame says nothing about frames.
    if (elapsedMS < INTERVAL_MS * 0.8) return;
    const missedFrames = document.hidden && !this.sawFrame;
    this.lastMS += elapsedMS;
    this.sawFrame = false;
    this.matchVisibility();
    if (missedFrames) this.advance(elapsedMS);
  }

  /** Browsers slow a hidden page's timers to one a second or less, but not a worker's. */
  private matchVisibility(): void {
    if (document.hidden) {
      if (this.worker === undefined) this.worker = startMetronome(() => this.check());
    } else {
      this.worker?.terminate();
      this.worker = undefined;
    }
  }
}

function startMetronome(onBeat: () => void): Worker | null {
  try {
    const url = URL.createObjectURL(new Blob([`setInterval(() => postMessage(0), ${INTERVAL_MS})`], { type: "text/javascript" }));
    const worker = new Worker(url);
    URL.revokeObjectURL(url);
    worker.onmessage = onBeat;
    return worker;
  } catch {
    // The page's own, slower interval still ends everything.
    return null;
  }
}
