import { gridSize } from "../../host/canvas";
import { meshOf } from "../../host/token-mesh";
import { RADIANS_PER_DEGREE } from "../../math/geometry";
import { rotated } from "../../math/shapes";
import { wantsCalm } from "../../runtime/comfort";
import { Turnstile } from "../../runtime/work";
import { choice, color, number } from "../../schema/kinds";
import { oneOrMany, optional } from "../../schema/structures";
import { VFXComponent } from "../component";
import type { DataOf } from "../component-schema";
import { parts } from "../lazy-parts";
import { Cue } from "../parts/cue";
import { missSide } from "../paths/aim";
import { place } from "../place";
import { CALM_POSES, POSES, REACTIONS, type Reaction } from "../reactions/poses";
import type { Puppet } from "../reactions/puppet";

/** In parts. Each pose is added to all the others on its token. */
const POSE_PARTS = 8;

const entries = {
  target: place(),
  reaction: optional(oneOrMany(choice(REACTIONS), { max: REACTIONS.length }), ["recoil", "flash"]),
  direction: optional(number(), 0),
  strength: optional(number({ min: 0, max: 10 }), 1),
  color: optional(color(), "#ffffff"),
  duration: optional(number({ min: 0, max: 60_000 })),
};

/** Makes a token's picture recoil, flash, shiver, dodge or dissolve, and puts it back. A target that is no token does nothing. */
export class VFXReactionComponent extends VFXComponent<DataOf<typeof entries>> {
  static override TYPE = "reaction";

  static override defineSchema() {
    return entries;
  }

  protected override _draw(): void {
    parts.now.compileReaction();
    for (const reaction of this.data.reaction) {
      // The timeline is the same for calm users as for the others.
      this.lastFor(this.data.duration ?? POSES[reaction].duration);
      this.#add(reaction);
    }
  }

  #add(reaction: Reaction): void {
    const { context } = this;
    const { target, direction, strength, color, duration: given } = this.data;
    const { document } = target;
    const pose = wantsCalm() ? CALM_POSES[reaction] : POSES[reaction];
    if (!pose) context.skip("calm");
    if (!pose || !document) return;
    const duration = Math.max(given ?? pose.duration, wantsCalm() ? pose.duration : 1);
    const gate = context.gate();
    const [reach, side] = [strength * gridSize(), -missSide(context.playback.seed)];
    const glare = Math.min(strength, wantsCalm() ? 1 : 1.15);
    const turnstile = new Turnstile();
    let puppet: Puppet | undefined;
    const cue: Cue = new Cue(duration, {
      update(elapsed) {
        target.follow();
        const mesh = gate(target.elevation) && turnstile.afford(POSE_PARTS) ? meshOf(document) : undefined;
        const current = mesh && parts.now.Puppet.of(mesh);
        if (current !== puppet) puppet?.set(cue);
        puppet = current;
        const { along = 0, aside = 0, flash = 0, dissolve = 0 } = pose.at(elapsed / duration, elapsed / 1000);
        const shift = rotated({ x: along * reach, y: aside * reach * side }, direction * RADIANS_PER_DEGREE);
        puppet?.set(cue, { ...shift, flash: flash * glare, dissolve: dissolve * Math.min(strength, 1), color });
      },
      end: () => puppet?.set(cue),
    });
    this.addPart(cue);
  }
}
