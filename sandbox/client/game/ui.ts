import type { Data } from "../../common/objects";
import { Hotbar } from "../applications/hotbar";
import { SceneConfig } from "../applications/scene-config";
import { SceneControls } from "../applications/scene-controls";
import { Hooks } from "../hooks";
import { options as address } from "../options";
import { escapeHTML } from "../utils";

const LIFETIME_MS = 5000;

type Kind = "info" | "warning" | "error" | "success";

interface NotifyOptions {
  localize?: boolean;
  format?: Data;
  permanent?: boolean;
  console?: boolean;
}

export class Notifications {
  private lastId = 0;

  /** As in Foundry, the message is HTML: a caller must escape what users wrote. */
  notify(message: string | Error, type: Kind = "info", options: NotifyOptions = {}) {
    let text = message instanceof Error ? escapeHTML(message.message) : String(message);
    if (options.format) text = game.i18n.format(text, options.format);
    else if (options.localize) text = game.i18n.localize(text);
    const element = Object.assign(document.createElement("li"), { className: `notification ${type}`, innerHTML: text });
    const remove = () => element.remove();
    element.addEventListener("click", remove);
    document.getElementById("notifications")!.append(element);
    if (!options.permanent) setTimeout(remove, LIFETIME_MS);
    if (options.console !== false)
      console[type === "error" ? "error" : type === "warning" ? "warn" : "info"](message instanceof Error ? message : text);
    return { id: ++this.lastId, type, message: text, element, remove };
  }

  info(message: string, options?: NotifyOptions) {
    return this.notify(message, "info", options);
  }

  success(message: string, options?: NotifyOptions) {
    return this.notify(message, "success", options);
  }

  warn(message: string, options?: NotifyOptions) {
    return this.notify(message, "warning", options);
  }

  error(message: string | Error, options?: NotifyOptions) {
    return this.notify(message, "error", options);
  }

  clear(): void {
    document.getElementById("notifications")!.replaceChildren();
  }
}

export function createUi() {
  document.body.classList.add(`theme-${address.theme}`, ...(address.ui ? [] : ["no-ui"]));
  document.getElementById("open-settings")!.onclick = () => game.settings.sheet.render(true);
  document.getElementById("open-scene")!.onclick = () => new SceneConfig().render(true);
  Hooks.once("setup", () => (document.getElementById("open-scene")!.hidden = !game.user.isGM));
  return { notifications: new Notifications(), controls: new SceneControls(), hotbar: new Hotbar() };
}
