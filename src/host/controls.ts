import { foundryGlobals, MODULE_ID } from "./globals";
import { isGM, onHook } from "./module";
import type { Placeable, PlaceableDocument } from "./placeables";

interface Control {
  tools?: Record<string, object>;
}

const host = foundryGlobals<{ game: { keybindings: { register(module: string, action: string, data: object): void } } }>();

/** Adds a button to the token controls. `label` is a key below `VFXTOOLKIT`. */
export function addSceneButton(label: string, icon: string, press: () => void): void {
  onHook("getSceneControlButtons", ({ tokens }: Record<string, Control | undefined>) => {
    if (!tokens?.tools) return;
    const order = Object.keys(tokens.tools).length + 1;
    const title = `VFXTOOLKIT.${label}`;
    tokens.tools[MODULE_ID] = { name: MODULE_ID, order, title, icon, button: true, onChange: press };
  });
}

/** A key below `VFXTOOLKIT` labels it. With `press` it is a button. */
type Tool = [name: string, label: string, icon: string, press?: () => void];

/** Adds a group of tools for GMs. The first must be no button, since V13 needs an active tool in every group. */
export function addSceneControl(label: string, icon: string, onActive: (isActive: boolean) => void, tools: Tool[]): void {
  const common = (name: string, label: string, icon: string, order: number) => ({
    name,
    order,
    title: `VFXTOOLKIT.${label}`,
    icon: `fa-solid fa-${icon}`,
  });
  onHook("getSceneControlButtons", (controls: Record<string, object>) => {
    if (!isGM()) return;
    const entries = tools.map(([name, label, icon, press], index) => {
      return [name, { ...common(name, label, icon, index + 1), button: Boolean(press), onChange: () => press?.() }] as const;
    });
    controls[MODULE_ID] = {
      ...common(MODULE_ID, label, icon, Object.keys(controls).length + 1),
      tools: Object.fromEntries(entries),
      activeTool: tools[0][0],
      onChange: (_event: Event, isActive: boolean) => onActive(isActive),
    };
  });
}

export function onTokenHud(listener: (element: HTMLElement, token: PlaceableDocument) => void): void {
  onHook(
    "renderTokenHUD",
    ({ object }: { object?: Placeable }, element: HTMLElement) => object && listener(element, object.document),
  );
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
