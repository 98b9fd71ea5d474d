import { foundryGlobals, MODULE_ID } from "./globals";
import { isGM, onHook } from "./module";

interface Control {
  tools?: Record<string, object>;
}

const host = foundryGlobals<{ game: { keybindings: { register(module: string, action: string, data: object): void } } }>();

/** Adds a button for GMs to the token controls. `label` is a key below `VFXTOOLKIT`. */
export function addSceneButton(label: string, icon: string, press: () => void): void {
  onHook("getSceneControlButtons", ({ tokens }: Record<string, Control | undefined>) => {
    if (!tokens?.tools) return;
    const order = Object.keys(tokens.tools).length + 1;
    const title = `VFXTOOLKIT.${label}`;
    tokens.tools[MODULE_ID] = { name: MODULE_ID, order, title, icon, button: true, visible: isGM(), onChange: press };
  });
}

/** For `init`. Binds Alt, Shift and a key, until the user picks another. `label` holds `Name` and `Hint`. */
export function addKeybinding(action: string, label: string, key: string, restricted: boolean, press: () => void): void {
  host.game.keybindings.register(MODULE_ID, action, {
    name: `VFXTOOLKIT.${label}.Name`,
    hint: `VFXTOOLKIT.${label}.Hint`,
    editable: [{ key, modifiers: ["Alt", "Shift"] }],
    restricted,
    onDown() {
      press();
      return true;
    },
  });
}
