import type { VFXEffect } from "../effects";
import { runs } from "../effects/run";
import { readySceneId } from "../host/scenes";
import { currentUser } from "../host/users";
import { teardownCount } from "../runtime/owner";
import { inSlices } from "../runtime/slices";
import { noteError, noteSilence } from "./diagnose";
import type { Entry } from "./entry";
import { newId } from "./messages";
import { preparing } from "./showing";

type Scenery = Pick<Entry, "name" | "effect" | "references"> & { seed?: string; level: string };

/** What was asked for while Foundry was still drawing the scene. */
const waiting = new Set<() => void>();

/** For `canvasReady`. */
export function beginScenery(): void {
  for (const begin of [...waiting]) if (waiting.delete(begin)) begin();
}

/**
 * Plays what a scene's own documents ask for. Every client reads those, so it is neither sent nor stored, and only the
 * function that this gives ends it. A `returning` one starts in full swing.
 */
export function keepPlaying(
  scenery: Scenery,
  { returning = false, onError = (_error: unknown): void => undefined } = {},
): () => void {
  let effect: VFXEffect | undefined;
  let isWanted = true;

  async function play(settled: boolean): Promise<void> {
    const sceneId = readySceneId();
    if (!sceneId) return void waiting.add(whenReady);
    const { seed = sceneId, level } = scenery;
    const rights = { userId: currentUser().id, trusted: true, pings: false };
    const entry: Entry = { ...scenery, ...rights, id: newId(), sceneId, seed, users: null, persist: false, local: true };
    const teardowns = teardownCount();
    try {
      const prepared = await inSlices(preparing(entry, true));
      if (!isWanted) return;
      effect = prepared;
      Object.assign(runs.get(effect) ?? {}, { isSpared: true });
      await effect.play({}, { seed, level, settled, onSkip: (skip) => noteSilence(entry, skip) });
    } catch (error) {
      if (isWanted) onError(error);
      return noteError(entry, error);
    }
    // A GM's `stopAll` clears the whole canvas, but the scene still asks for this.
    if (isWanted && teardownCount() !== teardowns) await play(true);
  }

  const whenReady = () => void play(true);
  void play(returning);
  return () => {
    isWanted = false;
    waiting.delete(whenReady);
    void (readySceneId() ? effect?.stop() : effect?.cancel());
  };
}
