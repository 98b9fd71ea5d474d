import { addKeybinding, addSceneButton, addSceneControl, onTokenHud } from "../host/controls";
import { addItemButton } from "../host/items";
import { messageOf } from "../host/log";
import { isGM, onHook } from "../host/module";
import { notify } from "../host/notify";
import { Setting } from "../host/settings";
import { text } from "../host/text";
import { activeGMId, currentUser } from "../host/users";
import { Lazy } from "../runtime/lazy";
import { VFXError } from "../schema/error";
import { stopPassing } from "../table/stop";
import type { InstallationReport } from "./checkup";

const welcomed = new Setting("welcomed", { scope: "world", default: false });
const dressing = new Lazy(() => import("./scene"));

/** Opens the studio, in which a player has only the library and their own effects. Its code is fetched on first use. */
export async function openStudio(): Promise<void> {
  await (await import("./studio")).showStudio();
}

/** Opens the GM's weather panel. */
export async function openWeather(): Promise<void> {
  if (!isGM()) throw new VFXError(text("Studio.Weather.OnlyGM"));
  await (await dressing.load()).showWeather();
}

/** Tries on a test scene all that the module assumes of Foundry, and shows the GM a report. */
export async function checkInstallation(): Promise<InstallationReport> {
  if (!isGM()) throw new VFXError(text("Studio.Checkup.OnlyGM"));
  return (await import("./checkup")).checkAndReport();
}

/** Once in each world, for the GM who is in charge of it. */
async function welcome(): Promise<void> {
  if (welcomed.value || activeGMId() !== currentUser().id) return;
  const { showWelcome } = await import("./welcome");
  await Promise.all([welcomed.set(true), showWelcome({ openWeather, checkInstallation })]);
}

export const studioApi = { openStudio, openWeather, checkInstallation };

export function initStudio(): void {
  const reporting = (action: () => Promise<unknown>) => () => void action().catch((error) => notify("error", messageOf(error)));
  addSceneButton("Studio.Title", "fa-solid fa-wand-sparkles", reporting(openStudio));
  addKeybinding("openStudio", "Studio.Keys.Open", "KeyV", false, reporting(openStudio));
  addKeybinding("stopAll", "Studio.Keys.StopAll", "KeyX", false, reporting(stopPassing));
  const dress = (action: (tools: typeof dressing.now) => unknown) => reporting(() => dressing.load().then(action))();
  addSceneControl("Studio.Scene.Control", "fire-flame-curved", (isActive) => dress((tools) => tools.useTool(isActive)), [
    ["select", "Studio.Scene.Select", "expand"],
    ["placed", "Studio.Scene.Title", "location-dot", () => dress((tools) => tools.showPlaced())],
    ["weather", "Studio.Weather.Title", "cloud-sun-rain", reporting(openWeather)],
    ["studio", "Studio.Title", "wand-sparkles", reporting(openStudio)],
    ["clear", "Studio.Scene.Clear", "trash", () => dress((tools) => tools.clearLasting())],
  ]);
  addItemButton("Systems.Item.Button", "fa-solid fa-wand-sparkles", isGM, (item) =>
    reporting(async () => (await import("./item-window")).showItemWindow(item))(),
  );
  onHook("ready", reporting(welcome));
  onTokenHud((element, token) => dress((tools) => tools.extendHud(element, token)));
}
