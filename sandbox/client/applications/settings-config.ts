import type { Data } from "../../common/objects";
import type { ApplicationV2 } from "./application";
import { ConfigForm, formGroup, selectOf } from "./config-form";
import { element } from "./element";

interface Menu {
  name: string;
  label: string;
  hint?: string;
  restricted?: boolean;
  type: new () => ApplicationV2;
}

/** The settings that this user may change. */
const listed = () =>
  [...game.settings.settings].filter(
    ([, { config, scope }]) => config && (scope !== "world" || game.user.can("SETTINGS_MODIFY")),
  );

export class SettingsConfig extends ConfigForm {
  static override DEFAULT_OPTIONS: Data = {
    id: "settings-config",
    window: { title: "Game Settings", icon: "fa-solid fa-gears" },
    actions: {
      openSubmenu(_event: Event, { dataset }: HTMLElement) {
        void new (game.settings.menus.get(dataset.key!) as Menu).type().render(true);
      },
    },
    form: {
      async handler(_event: Event, form: HTMLFormElement) {
        for (const [id, { namespace, key, type }] of listed()) {
          const field = form.elements.namedItem(id) as HTMLInputElement;
          const value = type === Boolean ? field.checked : type === Number ? Number(field.value) : field.value;
          if (value !== game.settings.get(namespace, key)) await game.settings.set(namespace, key, value);
        }
      },
    },
  };

  protected override async _renderHTML(): Promise<HTMLElement[]> {
    const menus = ([...game.settings.menus] as [string, Menu][])
      .filter(([, { restricted }]) => !restricted || game.user.can("SETTINGS_MODIFY"))
      .map(([id, { name, label, hint }]) => {
        const attributes = { type: "button", "data-action": "openSubmenu", "data-key": id };
        return formGroup(name, element("button", attributes, game.i18n.localize(label)), hint);
      });
    const settings = listed().map(([name, { namespace, key, type, choices, ...words }]) => {
      const value = game.settings.get(namespace, key);
      const attributes =
        type === Boolean
          ? { type: "checkbox", checked: value ? "" : undefined }
          : { type: type === Number ? "number" : "text", step: "any", value: String(value) };
      const control = choices ? selectOf(name, choices, value) : element("input", { name, ...attributes });
      return formGroup(words.name ?? name, control, words.hint);
    });
    return [...menus, ...settings];
  }
}
