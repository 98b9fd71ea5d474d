import type { Texture } from "pixi.js";
import { PIXI } from "../../host/pixi";

/** A stretch of a video, in ms of its file. */
export interface Cut {
  from: number;
  to: number;
  rate: number;
  /** Where it goes on after `to`. Without it, the last frame stays. */
  loopFrom?: number;
  /** Whether it may be joined at any point. */
  anyPhase?: boolean;
  /** What is heard cannot be shared. */
  audible?: boolean;
}

/** Less than a frame: nearer than this, there is no need to seek. */
const NEAR_MS = 30;

let alive = 0;

export function decodersAlive(): number {
  return alive;
}

/** One video element and its texture. */
export class Decoder {
  readonly element = document.createElement("video");
  readonly texture: Texture;
  /** Whether the file could be read. Never rejects. */
  readonly loaded: Promise<boolean>;
  cut?: Cut;
  users = 0;
  /** False while its picture is that of another moment. */
  isReady = false;
  readonly #url: string;
  #isMeasuring = false;

  constructor(blob: Blob) {
    const { element } = this;
    alive++;
    this.#url = URL.createObjectURL(blob);
    Object.assign(element, { muted: true, playsInline: true, preload: "auto", src: this.#url });
    const resource = new PIXI.VideoResource(element, { autoPlay: false, autoLoad: false });
    this.texture = new PIXI.Texture(new PIXI.BaseTexture(resource, { mipmap: PIXI.MIPMAP_MODES.OFF }));
    this.loaded = resource.load().then(
      async () => {
        if (element.duration === Infinity) await this.#findLength();
        if (this.cut) this.#run();
        this.isReady ||= !element.seeking;
        return element.videoWidth > 0;
      },
      () => false,
    );
    element.oncanplay = element.onseeked = () => {
      this.isReady ||= !element.seeking && !this.#isMeasuring && element.duration < Infinity;
      resource.update();
    };
    // A hidden tab draws no frames, and a sound would run on.
    element.ontimeupdate = element.onended = () => this.keepWithinCut();
  }

  /** In ms. */
  get position(): number {
    return this.element.currentTime * 1000;
  }

  /** With `hide`, it has no picture until it is there. */
  seek(position: number, hide = false): void {
    if (this.#isMeasuring || Math.abs(position - this.position) < NEAR_MS) return;
    this.element.currentTime = position / 1000;
    if (hide) this.isReady = false;
  }

  play(cut: Cut, position: number, length: number): void {
    const { element } = this;
    const isFresh = !this.cut;
    this.cut = cut;
    element.loop = cut.loopFrom === 0 && cut.to >= length;
    element.playbackRate = cut.rate;
    this.seek(Math.min(position, cut.to - 1), isFresh);
    // An element at its end would start over.
    if (position >= cut.to - NEAR_MS && cut.loopFrom === undefined) return element.pause();
    this.#run();
  }

  keepWithinCut(): void {
    const { cut, element } = this;
    if (!cut || this.#isMeasuring || element.loop || element.seeking || (this.position < cut.to && !element.ended)) return;
    if (cut.loopFrom === undefined) {
      element.pause();
      return this.seek(cut.to - 1);
    }
    element.currentTime = cut.loopFrom / 1000;
    this.#run();
  }

  rest(): void {
    this.cut = undefined;
    this.element.muted = true;
    this.element.pause();
  }

  destroy(): void {
    const { element } = this;
    alive--;
    this.rest();
    element.oncanplay = element.onseeked = element.ontimeupdate = element.onended = null;
    this.texture.destroy(true);
    element.removeAttribute("src");
    element.load();
    URL.revokeObjectURL(this.#url);
  }

  /** PIXI overflows the stack on a video that plays before its size is known, so that one starts once it has loaded. */
  #run(): void {
    // Pausing it before it has started rejects.
    if (this.element.videoWidth) this.element.play().catch(() => undefined);
  }

  /** A recording from a browser does not state its length, which is known once its end has been sought. */
  async #findLength(): Promise<void> {
    const { element } = this;
    this.#isMeasuring = true;
    for (const seconds of [Number.MAX_SAFE_INTEGER, element.currentTime]) {
      element.currentTime = seconds;
      await new Promise((resolve) => element.addEventListener("seeked", resolve, { once: true }));
    }
    this.#isMeasuring = false;
  }
}
