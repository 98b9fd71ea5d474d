interface TimeoutOptions {
  callback?(): unknown;
  context?: AudioContext;
}

/** Keeps time by an audio context, so the manual clock does not hold it. While audio is locked, it waits. */
export class AudioTimeout {
  readonly complete: Promise<unknown>;
  private settle?: { resolve(value: unknown): void; reject(reason: Error): void };

  constructor(
    delayMS: number,
    private readonly options: TimeoutOptions = {},
  ) {
    if (!(delayMS >= 0)) throw new Error("Numeric timeout duration must be provided");
    this.complete = new Promise((resolve, reject) => (this.settle = { resolve, reject }));
    void game.audio.unlock.then(() => {
      const context = options.context ?? game.audio.music;
      const silence = new ConstantSourceNode(context, { offset: 0 });
      silence.onended = () => {
        silence.disconnect();
        this.end();
      };
      silence.connect(context.destination);
      silence.start();
      silence.stop(context.currentTime + delayMS / 1000);
    });
  }

  static wait(delayMS: number, options?: TimeoutOptions): Promise<unknown> {
    return new AudioTimeout(delayMS, options).complete;
  }

  /** Rejects `complete` and skips the callback. */
  cancel(): void {
    this.settle?.reject(new Error("AudioTimeout cancelled"));
    this.settle = undefined;
  }

  end(): void {
    const { settle } = this;
    this.settle = undefined;
    settle?.resolve(this.options.callback?.());
  }
}
