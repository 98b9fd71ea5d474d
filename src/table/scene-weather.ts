import type { VFXEffect } from "../effects";
import { runs } from "../effects/run";
import { onHook } from "../host/module";
import { offerSceneWeather } from "../host/scene-weather";
import { readySceneId } from "../host/scenes";
import { findText, text } from "../host/text";
import { currentUser } from "../host/users";
import { PRESET_GROUPS, presets } from "../library/presets";
import { teardownCount } from "../runtime/owner";
import { noteError, noteSilence } from "./diagnose";
import type { Entry } from "./entry";
import { newId } from "./messages";
import { prepare } from "./showing";

/** What Foundry asked for while it was still drawing the scene. */
const waiting = new Set<() => void>();

/** Foundry starts it on every client, so it is neither sent nor stored, and only Foundry ends it. */
function start(name: string): () => void {
  let effect: VFXEffect | undefined;
  let isWanted = true;

  async function play(settled: boolean): Promise<void> {
    const sceneId = readySceneId();
    if (!sceneId) return void waiting.add(whenReady);
    const rights = { userId: currentUser().id, trusted: true, pings: false };
    const about = { id: newId(), sceneId, name, users: null, persist: false, local: true, seed: sceneId };
    const entry: Entry = { ...about, ...rights, effect: presets[name], references: {} };
    const teardowns = teardownCount();
    try {
      effect = prepare(entry, true);
      Object.assign(runs.get(effect) ?? {}, { isSpared: true });
      await effect.play({}, { seed: sceneId, level: "all", settled, onSkip: (skip) => noteSilence(entry, skip) });
    } catch (error) {
      return noteError(entry, error);
    }
    // A GM's `stopAll` clears the whole canvas, but the scene still names this weather.
    if (isWanted && teardownCount() !== teardowns) await play(true);
  }

  const whenReady = () => void play(true);
  void play(false);
  return () => {
    isWanted = false;
    waiting.delete(whenReady);
    void (readySceneId() ? effect?.stop() : effect?.cancel());
  };
}

/** For `init`. */
export function initSceneWeather(): void {
  const labelOf = (kind: string) => text("Table.SceneWeather", { name: findText(`Studio.Presets.${kind}.Name`) ?? kind });
  const offer = () => offerSceneWeather(Object.fromEntries(PRESET_GROUPS.weather.map((kind) => [kind, labelOf(kind)])), start);
  offer();
  onHook("i18nInit", offer);
  onHook("canvasReady", () => {
    for (const begin of [...waiting]) if (waiting.delete(begin)) begin();
  });
}
