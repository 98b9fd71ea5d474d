import { Hooks } from "../hooks";
import { element } from "./element";

interface Tool {
  name: string;
  title: string;
  icon: string;
  order?: number;
  visible?: boolean;
  button?: boolean;
  toggle?: boolean;
  active?: boolean;
  onChange?(event: Event, active: boolean): void;
}

interface Control extends Tool {
  tools: Record<string, Tool>;
  activeTool?: string;
}

const shown = <Entry extends Tool>(entries: Record<string, Entry>) =>
  Object.values(entries)
    .filter(({ visible }) => visible !== false)
    .sort((a, b) => (a.order ?? 0) - (b.order ?? 0));

export class SceneControls {
  controls: Record<string, Control> = {};
  private activeName = "tokens";

  get control(): Control {
    return this.controls[this.activeName];
  }

  get element(): HTMLElement {
    return document.getElementById("scene-controls")!;
  }

  /** Packages are asked for their buttons once, and again only with `reset`. */
  async render({ reset = false } = {}): Promise<this> {
    if (reset || !this.control) {
      const select = { name: "select", order: 1, title: "Select Tokens", icon: "fa-solid fa-expand" };
      const tokens = { name: "tokens", order: 1, title: "Token Controls", icon: "fa-solid fa-user-large" };
      this.controls = { tokens: { ...tokens, tools: { select }, activeTool: "select" } };
      Hooks.callAll("getSceneControlButtons", this.controls);
    }
    const layers = shown(this.controls).map((control) =>
      this.button(control, "control", control === this.control, (event) => this.chooseControl(control, event)),
    );
    const tools = shown(this.control.tools).map((tool) =>
      this.button(tool, "tool", tool.toggle ? Boolean(tool.active) : tool.name === this.control.activeTool, (event) =>
        this.chooseTool(tool, event),
      ),
    );
    this.element.replaceChildren(
      element("menu", { id: "scene-controls-layers" }, ...layers),
      element("menu", { id: "scene-controls-tools" }, ...tools),
    );
    return this;
  }

  private button(
    { name, title, icon }: Tool,
    kind: "control" | "tool",
    pressed: boolean,
    choose: (event: Event) => void,
  ): HTMLElement {
    const label = game.i18n.localize(title);
    const button = element("button", {
      type: "button",
      class: `control ui-control ${kind === "tool" ? "tool" : "layer"} icon ${icon}`,
      title: label,
      "data-action": kind,
      [`data-${kind}`]: name,
      "aria-label": label,
      "aria-pressed": String(pressed),
    });
    button.onclick = choose;
    return element("li", {}, button);
  }

  private chooseControl(control: Control, event: Event): void {
    if (control === this.control) return;
    this.control.onChange?.(event, false);
    this.activeName = control.name;
    control.onChange?.(event, true);
    void this.render();
  }

  private chooseTool(tool: Tool, event: Event): void {
    if (tool.toggle) tool.active = !tool.active;
    else if (!tool.button) this.control.activeTool = tool.name;
    tool.onChange?.(event, tool.toggle ? tool.active! : true);
    if (!tool.button) void this.render();
  }
}
