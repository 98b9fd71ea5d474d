import type { Path } from "../../schema/error";
import { pixelsPer } from "../../runtime/units";
import { boolean, number } from "../../schema/kinds";
import { list, optional, options } from "../../schema/structures";
import { VFXComponent } from "../component";
import type { DataOf } from "../component-schema";
import { parts } from "../lazy-parts";
import type { Step } from "../parts/step";
import { stepEntries } from "../parts/step-options";
import type { Trail } from "../parts/trail";
import { trails } from "../parts/trail-options";
import type { Wake } from "../parts/wake";
import { wakes } from "../parts/wake-options";
import { aim, outcomeEntry, type Outcome } from "../paths/aim";
import { VFXPath } from "../paths/path";
import { endAtWall, stoppingWalls } from "../paths/walls";
import { Place, place } from "../place";
import { namedPaths } from "../registry";

const STEPS = ["charge", "projectile", "impact"] as const;
type StepName = (typeof STEPS)[number];

const entries = {
  path: list(place(), { min: 2, max: 64 }),
  pathType: optional(namedPaths.schema("type"), "linear"),
  walls: optional(stoppingWalls),
  straighten: optional(boolean()),
  outcome: outcomeEntry,
  charge: optional(options(stepEntries)),
  projectile: optional(
    options({ ...stepEntries, speed: optional(number({ min: 0, above: true })), trail: trails, ribbon: wakes }),
  ),
  impact: optional(options(stepEntries)),
};

/** A wind-up, a flight along a path and an impact, each of which may be left out. */
export class VFXSingleAttackComponent extends VFXComponent<DataOf<typeof entries>> {
  static override TYPE = "singleAttack";
  static STEPS = STEPS;

  static override defineSchema() {
    return entries;
  }

  /** The ends of the flight, once references are resolved. The destination is at the wall that stops it, if any. */
  declare origin: Place;
  declare destination: Place;
  #flight!: VFXPath;
  /** The share of the whole path that is flown. */
  #share = 1;
  /** What it came to. */
  #outcome: Outcome | "blocked" = "hit";
  readonly #steps = new Map<StepName, Step>();
  #trails: Trail[] = [];
  #wakes: Wake[] = [];

  override output(name: string): Place | string | undefined {
    if (name === "origin") return this.origin;
    return name === "impact" ? this.destination : name === "outcome" ? this.#outcome : undefined;
  }

  protected override _prepare(): void {
    const { path, pathType, walls, outcome, straighten } = this.data;
    const [from, to] = path.slice(-2);
    const { origin, target, passes } = aim({ origin: from, target: to, walls, outcome }, this.context.playback.seed);
    const places = path.length === 2 ? [origin, target] : [...path.slice(0, -1), target];
    const points = places.map((point) => ({ ...point }));
    const curved = VFXPath.create(pathType.name, points, pathType.params);
    const isOpen = (way: VFXPath) => endAtWall(way, walls) === way;
    // Rather than curve into a wall, it flies straight at a token that it can reach.
    const straight = (straighten ?? (to.document || passes)) && !isOpen(curved) ? new VFXPath(points) : undefined;
    const whole = straight && isOpen(straight) ? straight : curved;
    this.#flight = endAtWall(whole, walls);
    this.#share = this.#flight === whole ? 1 : this.#flight.pathLength / whole.pathLength;
    this.#outcome = this.#flight === whole ? outcome : "blocked";
    this.origin = places[0];
    this.destination = this.#flight === whole ? target : new Place(this.#flight.interpolatedPoint(1));
  }

  protected override _load(): void {
    const { context, origin, destination } = this;
    const { units, projectile, walls } = this.data;
    const { flightGround, Step, Trail, Wake } = parts.now;
    const ground = flightGround(this.#flight.pathPoints, walls);
    for (const name of STEPS) {
      const given = this.data[name];
      if (!given) continue;
      const travels = name === "projectile";
      const gate = context.gate(context.marked((path) => this.#concerns(name, path)));
      const steered = !travels || given.animations.some((animation) => animation.name === "followPath");
      const animations = steered ? given.animations : [{ name: "followPath", params: {} }, ...given.animations];
      const [place, share] = name === "impact" ? [destination, 1] : [origin, 0];
      const heading = this.#flight.interpolatedPoint(share).rotation;
      const step = new Step(
        context,
        { ...given, animations },
        {
          name,
          gate,
          units,
          path: this.#flight,
          origin,
          destination,
          place,
          heading,
          travels,
          ground: travels ? ground : undefined,
        },
      );
      this.#steps.set(name, this.addVisual(step, given.aboveLighting));
      if (step.sound) this.addPart(step.sound);
      if (!travels || !projectile) continue;
      const { aboveLighting, ribbon } = projectile;
      this.#trails = Trail.allOf(context, step, gate, ground, aboveLighting).map((trail) => this.addPart(trail));
      this.#wakes = ribbon.map((look, index) =>
        this.addVisual(new Wake(context, gate, { ...look, units, walls }, step, index), aboveLighting),
      );
    }
  }

  protected override _draw(): void {
    let time = 0;
    for (const name of STEPS) {
      const step = this.#steps.get(name);
      step?.schedule(time, name === "projectile" ? this.#flightTime(step) : undefined);
      if (name === "projectile") for (const trail of this.#trails) trail.start = time;
      this.timeline.label(name, time).label(`${name}Start`, time);
      if (name === "projectile") this.timeline.label("reach", time + (step?.duration ?? 0) * this.#shareToTarget());
      time += step?.duration ?? 0;
      this.timeline.label(`${name}End`, time);
    }
    for (const wake of this.#wakes) wake.schedule();
    this.lastFor(time);
  }

  /** The share of the flight after which a miss passes its target. */
  #shareToTarget(): number {
    if (this.#outcome !== "miss") return 1;
    const { x, y } = this.data.path[this.data.path.length - 1];
    return Math.max(0, 1 - Math.hypot(this.destination.x - x, this.destination.y - y) / (this.#flight.pathLength || 1));
  }

  #flightTime(step: Step): number {
    const speed = this.data.projectile?.speed;
    return Math.round(
      speed ? (1000 * this.#flight.pathLength) / (speed * pixelsPer(this.data.units ?? "distance")) : step.length * this.#share,
    );
  }

  /** Whether a step gives away the token that a field names. What a wall has stopped no longer marks its target. */
  #concerns(step: StepName, [key, index]: Path): boolean {
    if (key !== "path") return key === step || (key === "pathType" && step === "projectile");
    // A whole path may come from one reference.
    if (typeof index !== "number") return true;
    if (index === this.data.path.length - 1) return step !== "charge" && this.#share === 1;
    return step === "projectile" || (step === "charge" && index === 0);
  }
}
