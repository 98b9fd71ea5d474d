import type * as v from "valibot";
import { gridSize } from "../../host/canvas";
import type { WallType } from "../../host/walls";
import { toSeed } from "../../math/random";
import type { Units } from "../../runtime/units";
import type { ComponentContext, Gate } from "../context";
import { Band } from "./band";
import type { Step } from "./step";
import type { wake } from "./wake-options";

/** In grid spaces. */
const USUAL_LENGTH = 2;
/** A slow projectile's ribbon still catches up with it within this. */
const LONGEST_CATCH_UP_MS = 1000;

/** A ribbon that a projectile draws behind it. After the flight it runs on into the impact. */
export class Wake extends Band {
  readonly #length: number;
  readonly #options: { duration: number };
  #passed = 0;

  constructor(
    context: ComponentContext,
    gate: Gate,
    given: v.InferOutput<typeof wake> & { units?: Units | null; walls?: WallType | null },
    private readonly projectile: Step,
    index: number,
  ) {
    const options = { ...given, duration: 0 };
    super(context, gate, options, [], toSeed(context.seed, index));
    this.#options = options;
    this.#length = (given.length == null ? USUAL_LENGTH : given.length * this.unit) * gridSize();
    this.travels = true;
  }

  /** Once the projectile has its time. */
  schedule(): void {
    const { start, duration, state } = this.projectile;
    this.start = start;
    this.duration = duration + Math.min(LONGEST_CATCH_UP_MS, (duration * this.#length) / (state.path.pathLength || 1));
    this.#options.duration = this.duration;
  }

  protected arrange(time: number): void {
    const { duration, state } = this.projectile;
    const { path } = state;
    const late = Math.max(0, this.elapsed - duration) / (this.#options.duration - duration || 1);
    const head = late ? path.pathLength + late * this.#length : this.#flown();
    this.lay(path, head - this.#length, head, time);
  }

  /** Read from where the projectile is, since any animation may move it. It never turns back. */
  #flown(): number {
    const { container, state } = this.projectile;
    const points = state.path.pathPoints;
    let [gap, flown] = [Infinity, 0];
    for (let index = this.#passed; index < points.length - 1 && gap > 0.5; index++) {
      const [from, to] = [points[index], points[index + 1]];
      const along = Math.min(Math.hypot(container.x - from.x, container.y - from.y), to.distance - from.distance);
      const point = state.path.interpolatedPointAtDistance(from.distance + along);
      const off = Math.hypot(container.x - point.x, container.y - point.y);
      if (off < gap) [gap, flown, this.#passed] = [off, point.distance, index];
    }
    return flown;
  }
}
