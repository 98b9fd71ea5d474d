import { entityControl, offerTileActions } from "../../host/active-tiles";
import { logError } from "../../host/log";
import { MODULE_ID, onHook } from "../../host/module";
import { activeBehaviors, registerBehavior } from "../../host/region-behavior";
import { text } from "../../host/text";
import { composedNames, effectNames } from "../../library";
import { effectLabel } from "../../library/labels";
import { Lazy } from "../../runtime/lazy";
import type { TileSettings } from "./tiles";

const regions = new Lazy(() => import("./regions"));
const tiles = new Lazy(() => import("./tiles"));

const report = (error: unknown) => logError(text("Errors.TaskFailed"), error);

function effects(): Record<string, string> {
  const inOrder = (names: string[]) => names.map((name) => [name, effectLabel(name)]).sort((a, b) => a[1].localeCompare(b[1]));
  return Object.fromEntries([...inOrder(effectNames()), ...inOrder(composedNames())]) as Record<string, string>;
}

function refreshRegions(returning: boolean): void {
  if (regions.loaded || activeBehaviors().length) regions.load().then(({ fillRegions }) => fillRegions(returning), report);
}

/** For `init`. */
export function initRegionBehavior(): void {
  registerBehavior({
    effects,
    onCrossing: (...crossing) => void regions.load().then(({ noteCrossing }) => noteCrossing(...crossing), report),
  });
  // The first scene is drawn before `ready`, in which some packages register their effects.
  for (const hook of ["canvasReady", "ready"]) onHook(hook, () => refreshRegions(true));
  onHook("canvasTearDown", () => regions.loaded?.emptyRegions());
  onHook(`${MODULE_ID}.libraryChange`, () => refreshRegions(false));
  for (const change of ["create", "update", "delete"])
    for (const type of ["Region", "RegionBehavior"]) onHook(change + type, () => refreshRegions(false));
}

/** For when the script loads. */
export function initTileActions(): void {
  const word = (key: string) => `VFXTOOLKIT.Tiles.${key}`;
  const effect = { id: "effect", name: word("Effect"), type: "list", list: effects, required: true, defvalue: "explosion" };
  const amount = (id: string, name: string) => ({ id, name: word(name), type: "number", min: 0, step: 0.1, defvalue: 1 });
  const detail = (data: Partial<TileSettings>) => effectLabel(data.effect ?? "");
  offerTileActions<TileSettings>({
    play: {
      name: word("Play"),
      ctrls: [
        effect,
        entityControl("entity", word("Target"), word("TargetHint")),
        entityControl("origin", word("Origin"), word("OriginHint")),
        { id: "color", name: word("Color"), help: word("ColorHint"), type: "text" },
        amount("scale", "Scale"),
        amount("intensity", "Intensity"),
      ],
      run: async (trigger) => (await tiles.load()).playFromTile(trigger),
      detail,
    },
    stop: {
      name: word("Stop"),
      ctrls: [effect, entityControl("entity", word("Target"), word("StopHint"))],
      run: async (trigger) => (await tiles.load()).stopFromTile(trigger),
      detail,
    },
  });
}
