import { wantsCalm } from "../../runtime/comfort";
import type { AnyComponent } from "../component";
import type { VFXEffect } from "../effect";
import type { References } from "../references/reference";
import { runs, type Run } from "../run";
import { CrossFade } from "./cross-fade";
import { changeTest } from "./dependence";
import { changeInPlace } from "./in-place";

/** Sets a successor to the moment that its forerunner has reached, as if its client had joined late. */
function catchUp({ context }: AnyComponent, { context: old }: AnyComponent, run: Run, settled: boolean): void {
  context.playback.options = { ...old.playback.options, settled };
  context.playback.missed = settled ? 0 : run.time;
  context.start = settled ? run.time : old.start;
  if (settled) context.startElsewhere = old.start - run.time - old.age;
}

/**
 * Gives a playing effect new references. A component that does not use what changed plays on. A generator takes its new
 * options as it runs where it can, and any other component fades into a successor. The timeline keeps its times.
 * `resolveTwin` gives an effect of the same data, with the new references resolved.
 */
export async function blend(
  effect: VFXEffect,
  before: References,
  after: References,
  resolveTwin: () => VFXEffect,
): Promise<void> {
  const run = runs.get(effect);
  if (run?.state !== "playing") return;
  const isAffected = changeTest(effect.toObject(), before, after);
  const listed = effect.timeline.map((entry) => (typeof entry === "string" ? entry : entry.component));
  // Components share their effect's play options, and only some of these start in full swing.
  const twins: Record<string, VFXEffect> = {};
  const successorOf = (name: string, settled: boolean) => (twins[`${settled}`] ??= resolveTwin()).components[name];
  const [incoming, outgoing]: AnyComponent[][] = [[], []];

  for (const [name, old] of Object.entries(effect.components)) {
    if ((listed.length && !listed.includes(name)) || !isAffected(old.toObject())) continue;
    const { data, endless } = successorOf(name, true);
    const isPlaying = run.plays(old) && !old.finished;
    const isWanted = (isPlaying || endless) && !data.skip && !(data.skipWhenCalm && wantsCalm());
    if (isPlaying && isWanted && changeInPlace(old, successorOf(name, true), isAffected)) continue;
    if (run.plays(old)) outgoing.push(old);
    if (!isWanted) continue;
    const settled = endless && run.time >= old.context.start;
    incoming.push(successorOf(name, settled));
    catchUp(successorOf(name, settled), old, run, settled);
  }

  let isReady = false;
  try {
    await Promise.all(incoming.map((component) => component.draw()));
    isReady = run.state === "playing";
  } finally {
    if (!isReady) await Promise.all(incoming.map((component) => component.cancel()));
  }
  if (!isReady) return;
  for (const component of incoming) {
    Object.assign(effect.components, { [component.context.name]: component });
    run.add(component);
  }
  new CrossFade(run, incoming, outgoing);
}
