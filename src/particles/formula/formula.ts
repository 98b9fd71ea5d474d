import { sameRect, type Rect } from "../../math/geometry";
import { wander } from "../../math/flow-noise";
import { scratchPoint } from "../../math/scratch";
import { Curves } from "../curves";
import type { Settings } from "../options/settings";
import type { Site } from "../site";
import { DRIFT_TURNS_PER_MS, driftReach } from "../stages/forces";
import { dragOf } from "../stages/move";

/**
 * The shader's clock goes round in 17 minutes, and it must tell a birth in the past from one in the future. A record may be
 * two lifetimes old, where it was born in mid-life and waits behind a living one.
 */
const LONGEST_LIFE_MS = 120_000;

/** Whether the options make a particle's whole course a formula of its age, and no script is told of it after its birth. */
export function isFormula(settings: Settings, curves: Curves): boolean {
  const { behavior, drag } = settings;
  if (settings.onUpdate || settings.onDeath || settings.particleFactory || settings.shaderClass) return false;
  if (settings.walls || settings.turbulence || settings.motionPath || settings.flipbook || curves.gravity) return false;
  if (settings.attractors.length || settings.subEmitters.length || behavior === "orbit" || behavior === "follow") return false;
  // Ambient particles set out in the middle of their lives, and only an even pull can be traced back from there.
  if (settings.mode === "ambient" ? drag > 0 || curves.speed : drag > 0 && curves.speed) return false;
  return settings.lifetime.max <= LONGEST_LIFE_MS;
}

/** Apart from `isFormula`, since scripts change the constraints in place. */
export function isUnconfined({ constraints }: Settings): boolean {
  return constraints.mode === "none" || constraints.mode === "wrap";
}

/** What `Formula#solve` is given, and what it works out. */
export const moment = scratchPoint("seconds", "share", "key", "glide", "fall", "decay", "turn");

const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

const wrapOf = ({ settings, viewport }: Site) => (settings.constraints.mode === "wrap" ? viewport.constraintRect() : NOWHERE);

/**
 * What acts on all of a generator's particles alike, as it was when they were born. It never changes: particles that
 * outlive it are stepped from there on. `render/formula-motion.ts` is the same formula in GLSL.
 */
export class Formula {
  readonly gravityX: number;
  readonly gravityY: number;
  readonly drag: number;
  /** In pixels. */
  readonly drift: number;
  /** The rectangle that particles wrap around in, in the generator's coordinates. */
  readonly wrap: Rect | undefined;
  readonly stretch: number;
  readonly size: Settings["size"];
  readonly isAligned: boolean;
  readonly curves: Curves;
  private readonly unit: number;

  constructor(site: Site, curves: Curves) {
    const { settings, origin } = site;
    const { x, y, width, height } = wrapOf(site);
    this.unit = origin.unit;
    this.gravityX = (settings.gravity?.x ?? 0) * origin.unit;
    this.gravityY = (settings.gravity?.y ?? 0) * origin.unit;
    this.drag = dragOf(settings);
    this.drift = driftReach(settings);
    this.wrap = settings.constraints.mode === "wrap" ? { x, y, width, height } : undefined;
    this.stretch = settings.stretch;
    this.size = settings.size;
    this.isAligned = settings.rotation.alignVelocity || settings.stretch > 0;
    this.curves = Object.assign(new Curves(), curves);
  }

  /** Whether a new one would be the same, if no option was changed. */
  fitsScene(site: Site): boolean {
    const { wrap } = this;
    return this.unit === site.origin.unit && (wrap ? sameRect(wrap, wrapOf(site)) : site.settings.constraints.mode !== "wrap");
  }

  fitsOptions({ settings, origin }: Site, curves: Curves): boolean {
    return (
      this.curves.revision === curves.revision &&
      this.gravityX === (settings.gravity?.x ?? 0) * origin.unit &&
      this.gravityY === (settings.gravity?.y ?? 0) * origin.unit &&
      this.drag === dragOf(settings) &&
      this.drift === driftReach(settings) &&
      this.stretch === settings.stretch &&
      !this.size === !settings.size &&
      this.isAligned === (settings.rotation.alignVelocity || settings.stretch > 0)
    );
  }

  /**
   * For a particle of age `seconds`, which is `share` of its life: it has come `glide` times its first velocity,
   * `fall` times gravity and a drift of `x` and `y`, has turned by `turn` times its spin, and keeps `decay` of its velocity.
   */
  solve(): void {
    const { drag, drift, curves } = this;
    const { seconds, share, key } = moment;
    moment.decay = drag ? Math.exp(-drag * seconds) : 1;
    moment.glide = drag ? (1 - moment.decay) / drag : seconds;
    moment.fall = drag ? (seconds - moment.glide) / drag : (seconds * seconds) / 2;
    if (curves.speed) moment.glide *= curves.speed.mean(0, share);
    moment.turn = curves.spin ? seconds * curves.spin.mean(0, share) : seconds;
    const turns = seconds * 1000 * DRIFT_TURNS_PER_MS + (key & 63) / 64;
    moment.x = drift && drift * wander(key >> 6, turns);
    moment.y = drift && drift * wander(key >> 18, turns);
  }
}
