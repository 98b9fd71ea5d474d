import { gridSize } from "../../host/canvas";
import { setSortKeys } from "../../host/layers";
import { wallRevision } from "../../host/walls";
import { clamp, mix, TAU } from "../../math/geometry";
import { hashUnit } from "../../math/random";
import { wantsCalm } from "../../runtime/comfort";
import { loadFrames } from "../../runtime/textures";
import { RibbonSurface, tapered } from "../../shading/ribbon-surface";
import type { ComponentContext, Gate } from "../context";
import type { VFXPath } from "../paths/path";
import type { Place } from "../place";
import { Painted } from "./painted";
import { groundAlong, WallClip } from "./wall-clip";
import type { BandOptions } from "./band-options";

/** In grid spaces. */
const USUAL = { width: 0.3, waveLength: 2, step: 0.12 };
const STEPS = { min: 12, max: 160 };
/** In waves a second. */
const CALM_WAVE_SPEED = 1;

/** A ribbon over a stretch of a path. */
export abstract class Band extends Painted<RibbonSurface> {
  readonly #clip = new WallClip(this.container);
  #clipped?: VFXPath;
  #paths = 0;

  constructor(
    context: ComponentContext,
    gate: Gate,
    private readonly band: BandOptions,
    followed: Place[],
    private readonly seed = context.seed,
  ) {
    super(context, gate, band, followed, new RibbonSurface(band.material, seed, band.headFade ?? 0, band.tailFade ?? 0));
  }

  override async load(): Promise<void> {
    if (!this.band.texture) return;
    const frames = await loadFrames(this.band.texture);
    this.surface.setTexture(frames[Math.floor(hashUnit(this.seed, 3) * frames.length)]);
  }

  /** `tail` and `head` are in pixels along the path. What lies beyond its ends is cut off, and not drawn shorter. */
  protected lay(path: VFXPath, tail: number, head: number, time: number): void {
    const { container, band } = this;
    const size = gridSize();
    const [from, to] = [clamp(tail, 0, path.pathLength), clamp(head, 0, path.pathLength)];
    const width = this.lengthNow("width", band.width) ?? USUAL.width;
    const steps = to > from ? clamp(Math.ceil((to - from) / size / USUAL.step), STEPS.min, STEPS.max) : -1;
    const front = path.interpolatedPointAtDistance(to);
    container.position.copyFrom(front);
    setSortKeys(container, front.elevation, band.sortLayer ?? front.sortLayer, Math.floor(front.sort) - 0.25);
    const points = Array.from({ length: steps + 1 }, (_, step) => {
      const distance = mix(from, to, step / steps);
      const share = (distance - tail) / (head - tail);
      const { x, y, rotation } = path.interpolatedPointAtDistance(distance);
      const aside = this.#sway(distance / size, Math.min(distance, path.pathLength - distance) / size, time);
      return {
        x: (x - front.x) / size - Math.sin(rotation) * aside,
        y: (y - front.y) / size + Math.cos(rotation) * aside,
        width: width * tapered(band.taper, share),
        distance: distance / size,
        share,
      };
    });
    this.surface.show([points]);
    if (!band.walls) return;
    if (path !== this.#clipped) [this.#clipped, this.#paths] = [path, this.#paths + 1];
    const reach = Math.ceil(width / 2 + Math.abs(band.wave?.amplitude ?? 0) * this.unit) * size;
    this.#clip.update([this.#paths, reach, wallRevision()].join(), () => groundAlong(path.pathPoints, reach, band.walls));
  }

  /** The wave dies away at both ends of the path, so that the ribbon still meets them. */
  #sway(distance: number, fromEnd: number, time: number): number {
    const { wave } = this.band;
    if (!wave) return 0;
    const length = wave.length == null ? USUAL.waveLength : wave.length * this.unit;
    const speed = wantsCalm() ? clamp(wave.speed, -CALM_WAVE_SPEED, CALM_WAVE_SPEED) : wave.speed;
    const phase = wave.phase == null ? hashUnit(this.seed, 4) : wave.phase / 360;
    const swing = Math.sin(TAU * (distance / length - (speed * time) / 1000 + phase));
    return swing * wave.amplitude * this.unit * Math.min(1, (3 * fromEnd) / length);
  }
}
