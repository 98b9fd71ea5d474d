import type { Data } from "../../common/objects";
import { ConfigForm, formGroup, selectOf } from "./config-form";
import type { FormDataExtended } from "./form-data";

/** Of the viewed scene's configuration, only its weather. */
export class SceneConfig extends ConfigForm {
  static override DEFAULT_OPTIONS: Data = {
    id: "scene-config",
    window: { title: "Configure Scene", icon: "fa-solid fa-map" },
    form: { handler: (_event: Event, _form: HTMLFormElement, data: FormDataExtended) => canvas.scene?.update(data.object) },
  };

  protected override async _renderHTML(): Promise<HTMLElement[]> {
    const kinds = Object.entries(CONFIG.weatherEffects).map(([id, { label }]) => [id, label]);
    return [formGroup("Weather Effect", selectOf("weather", { "": "", ...Object.fromEntries(kinds) }, canvas.scene?.weather))];
  }
}
