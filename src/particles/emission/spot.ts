import { TAU, type Rect } from "../../math/geometry";
import { Random } from "../../math/random";
import type { Sampler } from "../../math/sampling";
import { scratchPoint } from "../../math/scratch";
import type { Site } from "../site";
import { DRAW, KEY, ROTATION, STATE, VELOCITY_X, X, Y, type ParticleStore } from "../store";
import type { SpawnOrder } from "./order";

/** Works out where particles are born, and which way they launch and face. */
export class Spot {
  private readonly random = new Random(0);
  private readonly sample = scratchPoint();
  /** The place that samples count from, in the generator's coordinates, and a shift that turns with them. Angles are radians. */
  private readonly base = scratchPoint("shiftX", "shiftY", "turn", "launch", "facing");
  private rect: Rect | undefined;
  private sampler: Sampler | null | undefined;
  private isRadial = false;
  private facesOut = false;

  /** Reads what all particles of an order's moment share. Returns false where they have nowhere to be born. */
  aim({ origin, viewport, settings }: Site, order: SpawnOrder): boolean {
    const { base } = this;
    const { rect, place } = order;
    const lag = origin.spanMS > 0 ? Math.max(0, Math.min(1, (origin.endsAt - order.birth) / origin.spanMS)) : 0;
    const heading = origin.heading - origin.turned * lag;
    base.launch = heading + order.turn;
    base.facing = settings.rotation.alignVelocity || settings.stretch ? 0 : heading;
    this.rect = rect;
    if (rect) return rect.width > 0 && rect.height > 0;
    if ((!place || place.anchored) && !order.positioned && !(origin.anchored && origin.active)) return false;
    const fixed = place && !place.anchored ? place : order.positioned ? order : undefined;
    base.x = (fixed ? fixed.x : origin.x) - (fixed ? 0 : origin.movedX * lag) - viewport.bounds.x;
    base.y = (fixed ? fixed.y : origin.y) - (fixed ? 0 : origin.movedY * lag) - viewport.bounds.y;
    base.shiftX = place?.anchored ? place.x : 0;
    base.shiftY = place?.anchored ? place.y : 0;
    base.turn = place?.turns ? base.launch : 0;
    this.isRadial = settings.velocity != null && "radial" in settings.velocity && settings.velocity.radial;
    this.facesOut = place?.affectRotation ?? false;
    this.sampler = place?.sampler(order.sampleMode);
    return this.sampler !== null;
  }

  /** Places particles that have their keys. `initialize` turns the launch angle into the velocity. */
  place({ draw, state, keys }: ParticleStore, from: number, to: number): void {
    const { random, sample, base, rect, sampler, isRadial, facesOut } = this;
    const { turn } = base;
    const cos = turn ? Math.cos(turn) : 1;
    const sin = turn ? Math.sin(turn) : 0;
    sample.x = sample.y = 0;
    for (let index = from; index < to; index++) {
      random.jumpTo(keys[index * STATE + KEY]);
      state[index * STATE + VELOCITY_X] = base.launch;
      draw[index * DRAW + ROTATION] = base.facing;
      if (rect) {
        draw[index * DRAW + X] = rect.x + rect.width * random.next();
        draw[index * DRAW + Y] = rect.y + rect.height * random.next();
        continue;
      }
      sampler?.(random, sample);
      if (isRadial || facesOut) {
        const outward = sample.x || sample.y ? Math.atan2(sample.y, sample.x) + turn : random.next() * TAU;
        if (isRadial) state[index * STATE + VELOCITY_X] = outward;
        if (facesOut) draw[index * DRAW + ROTATION] = outward;
      }
      const x = sample.x + base.shiftX;
      const y = sample.y + base.shiftY;
      draw[index * DRAW + X] = base.x + x * cos - y * sin;
      draw[index * DRAW + Y] = base.y + x * sin + y * cos;
    }
  }
}
