import { EVERY_LEVEL } from "../host/levels";
import { onHook } from "../host/module";
import { offerSceneWeather } from "../host/scene-weather";
import { findText, text } from "../host/text";
import { PRESET_GROUPS, presets } from "../library/presets";
import { beginScenery, keepPlaying } from "./scenery";

/** Foundry starts it on every client, and only Foundry ends it. */
function start(name: string): () => void {
  return keepPlaying({ name, effect: presets[name], references: {}, level: EVERY_LEVEL });
}

/** For `init`. */
export function initSceneWeather(): void {
  const labelOf = (kind: string) => text("Table.SceneWeather", { name: findText(`Studio.Presets.${kind}.Name`) ?? kind });
  const offer = () => offerSceneWeather(Object.fromEntries(PRESET_GROUPS.weather.map((kind) => [kind, labelOf(kind)])), start);
  offer();
  onHook("i18nInit", offer);
  onHook("canvasReady", beginScenery);
}
