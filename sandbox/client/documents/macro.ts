import type { Data } from "../../common/objects";
import { Document } from "./document";

export class Macro extends Document {
  static override documentName = "Macro" as const;

  declare name: string;
  declare type: "script" | "chat";
  declare img: string;
  declare command: string;

  get canExecute(): boolean {
    return this.testUserPermission(game.user, "LIMITED") && (this.type !== "script" || game.user.can("MACRO_SCRIPT"));
  }

  /** A script is the body of an async function. The sandbox has no chat, so a chat macro does nothing. */
  async execute(scope: Data = {}): Promise<unknown> {
    if (!this.canExecute) return void ui.notifications.warn("You do not have permission to execute this Macro.");
    if (this.type !== "script") return undefined;
    const token = canvas.tokens?.controlled[0] ?? null;
    const { character } = game.user;
    const speaker = {
      scene: canvas.id,
      token: token?.id ?? null,
      actor: token?.actor?.id ?? null,
      alias: token?.name ?? game.user.name,
    };
    const variables = { speaker, actor: token?.actor ?? character, token, character, scope, ...scope };
    try {
      // eslint-disable-next-line no-new-func -- Running what a user wrote is a script macro's whole purpose.
      const script = new Function(...Object.keys(variables), `return (async () => {${this.command}\n})();`);
      return await script.apply(this, Object.values(variables));
    } catch (error) {
      ui.notifications.error(error instanceof Error ? error : new Error(String(error)));
    }
  }

  override _onUpdate(): void {
    void ui.hotbar.render();
  }

  override _onDelete(): void {
    void ui.hotbar.render();
  }
}
