import { instances } from "../applications/application";

interface Binding {
  key: string;
  modifiers?: string[];
}

interface KeybindingConfig {
  name: string;
  editable?: Binding[];
  uneditable?: Binding[];
  /** For GMs only. */
  restricted?: boolean;
  repeat?: boolean;
  /** Returning true keeps the key from other actions and from the browser. */
  onDown?(context: object): unknown;
  onUp?(context: object): unknown;
}

export class ClientKeybindings {
  readonly actions = new Map<string, KeybindingConfig>();
  bindings?: Map<string, Binding[]>;

  register(namespace: string, action: string, config: KeybindingConfig): void {
    if (this.bindings) throw new Error("You cannot register a Keybinding after the init hook");
    this.actions.set(`${namespace}.${action}`, config);
  }

  initialize(): void {
    this.bindings = new Map(
      [...this.actions].map(([id, { uneditable = [], editable = [] }]) => [id, [...uneditable, ...editable]]),
    );
    for (const type of ["keydown", "keyup"] as const) window.addEventListener(type, (event) => this.onKey(event));
  }

  get(namespace: string, action: string): Binding[] {
    const bindings = this.bindings?.get(`${namespace}.${action}`);
    if (!bindings) throw new Error("This is not a registered keybind action");
    return bindings;
  }

  /** Lasts until the page is reloaded. */
  async set(namespace: string, action: string, bindings: Binding[]): Promise<void> {
    this.get(namespace, action).splice(
      this.actions.get(`${namespace}.${action}`)!.uneditable?.length ?? 0,
      Infinity,
      ...bindings,
    );
  }

  private onKey(event: KeyboardEvent): void {
    if (!game.ready || document.activeElement?.matches("input, select, textarea, [contenteditable]")) return;
    const held = { Alt: event.altKey, Control: event.ctrlKey || event.metaKey, Shift: event.shiftKey };
    const modifiers = Object.entries(held).flatMap(([name, isHeld]) => (isHeld ? name : []));
    const up = event.type === "keyup";
    const context = { event, key: event.code, up, modifiers, isAlt: held.Alt, isControl: held.Control, isShift: held.Shift };
    const matches = (binding: Binding) =>
      binding.key === event.code && (binding.modifiers ?? []).toSorted().join() === modifiers.join();
    for (const [action, config] of this.actions) {
      if ((config.restricted && !game.user.isGM) || (event.repeat && !config.repeat)) continue;
      if (this.bindings!.get(action)!.some(matches) && config[up ? "onUp" : "onDown"]?.({ ...context, action }))
        return event.preventDefault();
    }
  }
}

export function registerCoreKeybindings(): void {
  const register = (name: string, key: string, onDown: () => unknown) =>
    game.keybindings.register("core", name, { name, uneditable: [{ key }], onDown: () => void onDown() });
  register("dismiss", "Escape", () => {
    if (!instances.size) canvas.tokens?.releaseAll();
    for (const app of instances.values()) void app.close({ closeKey: true });
  });
  for (let slot = 1; slot <= 10; slot++)
    register(`executeMacro${slot % 10}`, `Digit${slot % 10}`, () => game.macros.get(game.user.hotbar[slot] ?? "")?.execute());
}
