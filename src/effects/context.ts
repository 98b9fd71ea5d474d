import type { PlaceableDocument } from "../host/placeables";
import type { PlainObject } from "../math/objects";
import { toSeed } from "../math/random";
import { isTurnedOff } from "../runtime/comfort";
import { Secret } from "../runtime/secrecy";
import { Whereabouts } from "../runtime/whereabouts";
import type { Path } from "../schema/error";
import type { Playback, SkipReason } from "./playback";
import type { Mark } from "./references/resolver";

/** Tells, when asked on each frame, whether this user may see something at an elevation. Without one, levels do not count. */
export type Gate = (elevation?: number) => boolean;

/** A component's part in its effect. */
export class ComponentContext {
  /** In ms on the effect's timeline. */
  start = 0;
  /** The same for those who were there from the beginning. A settled component starts at once. */
  startElsewhere = 0;
  /** The component's data as it was written, with its references filled in. */
  resolved: PlainObject = {};
  /** Where that data names tokens and other scene objects. */
  marks: Mark[] = [];
  /** The level that it plays on. */
  readonly home: Whereabouts;

  constructor(
    readonly name: string,
    readonly playback: Playback,
  ) {
    this.home = new Whereabouts(playback);
  }

  /** The same on every client, and different for every component. */
  get seed(): number {
    return toSeed(this.playback.seed, this.name);
  }

  /** Whether a lasting component starts in full swing. */
  get settled(): boolean {
    return this.playback.options.settled;
  }

  /** In ms: for how long a settled component has been playing elsewhere. Adding it keeps a loop in phase with everyone's. */
  get age(): number {
    return Math.max(0, this.playback.age - this.startElsewhere);
  }

  /** Takes note of the component's resolved data, and of what that says about its level. */
  learn(resolved: PlainObject, marks: Mark[]): void {
    this.resolved = resolved;
    this.marks = marks;
    this.home.name(resolved.level);
    this.home.documents = this.marked();
  }

  /** The play option decides wherever it is given, so that data from another user cannot reveal anything. */
  reveals(own: unknown = this.resolved.reveal): boolean {
    return this.playback.options.reveal ?? (own === true || own === "true" || own === 1);
  }

  /** How many ms after a time on the component's own timeline this client joined; 0 if it was there. */
  lateness(time: number): number {
    return Math.max(0, this.playback.missed - this.start - time);
  }

  skip(reason: SkipReason, detail?: string): void {
    this.playback.skip(this.name, reason, detail);
  }

  /** The scene objects that some of the component's fields name. */
  marked(within: (path: Path) => boolean = () => true): PlaceableDocument[] {
    return this.marks.filter(({ path }) => within(path)).map(({ document }) => document);
  }

  /** The rule for secrets and levels, for something that marks these scene objects. */
  gate(documents: (PlaceableDocument | undefined)[] = this.marked(), reveal = this.reveals()): Gate {
    const marked = [...new Set(documents)].filter((document) => document !== undefined);
    const secrets = reveal ? [] : marked.map((document) => new Secret(document));
    // A first look, so that an impact still shows where its target was deleted during the flight.
    for (const secret of secrets) void secret.isKnown;
    return (elevation) => {
      if (isTurnedOff()) {
        this.skip("turnedOff");
        return false;
      }
      const reason = secrets.some((secret) => !secret.isKnown)
        ? "secret"
        : elevation === undefined || this.home.isInView(elevation, marked)
          ? undefined
          : "level";
      if (reason) this.skip(reason);
      return !reason;
    };
  }
}
