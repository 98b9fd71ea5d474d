import type { Data } from "../../common/objects";
import type { Token } from "../canvas/token";
import { Hooks } from "../hooks";
import { options } from "../options";
import { ApplicationV2 } from "./application";
import { element } from "./element";

const over = ({ x, y, w, h }: Token) => `left:${x}px;top:${y}px;width:${w}px;height:${h}px`;

/** Packages add their buttons to its columns in `renderTokenHUD`. It is drawn anew whenever its token changes. */
export class TokenHUD extends ApplicationV2 {
  static override DEFAULT_OPTIONS: Data = {
    id: "token-hud",
    tag: "form",
    classes: ["placeable-hud"],
    window: { frame: false, positioned: false },
    actions: {
      target(this: TokenHUD) {
        this.object?.setTarget(!this.object.isTargeted);
      },
      visibility(this: TokenHUD) {
        void this.document?.update({ hidden: !this.document.hidden });
      },
    },
  };

  object?: Token;

  get document() {
    return this.object?.document;
  }

  async bind(token: Token): Promise<void> {
    await this.close();
    this.object = token;
    await this.render({ force: true });
  }

  protected override async _renderHTML(): Promise<HTMLElement[]> {
    const control = (action: string, label: string, icon: string) =>
      element(
        "button",
        { type: "button", class: "control-icon", "data-action": action, "aria-label": label, title: label },
        element("i", { class: `fa-solid fa-${icon}`, inert: "" }),
      );
    const forGM = game.user.isGM ? [control("visibility", "Toggle Visibility State", "user-secret")] : [];
    return [
      element("div", { class: "col left" }),
      element("div", { class: "col middle" }),
      element("div", { class: "col right" }, ...forGM, control("target", "Toggle Target State", "bullseye")),
    ];
  }

  protected override _replaceHTML(columns: HTMLElement[], content: HTMLElement): void {
    content.replaceChildren(...columns);
  }

  protected override async _onRender(): Promise<void> {
    this.element.style.cssText = over(this.object!);
    document.getElementById("hud")!.append(this.element);
  }

  protected override _onClose(): void {
    this.object = undefined;
  }
}

/** HTML that pans and zooms with the scene. The frames of selected tokens are here too, where they never count as lit pixels. */
export class HeadsUpDisplayContainer {
  readonly token = new TokenHUD();
  readonly element = document.getElementById("hud")!;
  readonly #frames = this.element.appendChild(element("div"));

  constructor() {
    Hooks.on("canvasPan", () => this.align());
    for (const hook of ["refreshToken", "controlToken"]) Hooks.on(hook, () => this.#frameSelection());
    Hooks.on("controlToken", (token: Token, isControlled: boolean) => {
      if (token === this.token.object && !isControlled) void this.token.close();
    });
    Hooks.on("updateToken", (changed: object) => {
      if (changed === this.token.document) void this.token.render();
    });
  }

  align(): void {
    const { x, y } = canvas.clientCoordinatesFromCanvas({ x: 0, y: 0 });
    this.element.style.transform = `translate(${x}px, ${y}px) scale(${canvas.stage.scale.x})`;
  }

  #frameSelection(): void {
    if (!options.ui) return;
    this.#frames.replaceChildren(
      ...canvas.tokens.controlled.map((token) => element("div", { class: "selection", style: over(token) })),
    );
  }
}
