import { addKeybinding, addSceneButton } from "../host/controls";
import { messageOf } from "../host/log";
import { isGM } from "../host/module";
import { notify } from "../host/notify";
import { text } from "../host/text";
import { VFXError } from "../schema/error";
import { stopAll } from "../table";

/** Opens the GM's window. Its code is fetched on first use, so players never load it. */
export async function openStudio(): Promise<void> {
  if (!isGM()) throw new VFXError(text("Studio.OnlyGM"));
  await (await import("./studio")).showStudio();
}

export const studioApi = { openStudio };

export function initStudio(): void {
  const reporting = (action: () => Promise<unknown>) => () => void action().catch((error) => notify("error", messageOf(error)));
  addSceneButton("Studio.Title", "fa-solid fa-wand-sparkles", reporting(openStudio));
  addKeybinding("openStudio", "Studio.Keys.Open", "KeyV", true, reporting(openStudio));
  addKeybinding("stopAll", "Studio.Keys.StopAll", "KeyX", false, reporting(stopAll));
}
