import type { ChatMessage } from "../documents/chat-message";
import { Hooks } from "../hooks";

const ROLLING_MS = 1500;

/** Draws no dice, but takes their time, on the canvas's clock. */
export function loadDiceSoNice(): void {
  const dice3d = {
    /** As in older releases, it never resolves for a message whose dice are not rolling. */
    waitFor3DAnimationByMessageID: (id: string) =>
      new Promise((resolve) => Hooks.on("diceSoNiceRollComplete", (landed: string) => landed === id && resolve(true))),
  };
  Hooks.once("ready", () => {
    Object.assign(game, { dice3d });
    // After the listeners of other modules, which therefore find no dice rolling yet.
    Hooks.on("createChatMessage", roll);
  });
}

function roll(message: ChatMessage & { _dice3danimating?: boolean }): void {
  if (!message.rolls.length || !message.isContentVisible || !canvas.app) return;
  const { ticker } = canvas.app;
  let left = ROLLING_MS;
  message._dice3danimating = true;
  ticker.add(function tick() {
    if ((left -= ticker.deltaMS) > 0) return;
    ticker.remove(tick);
    delete message._dice3danimating;
    Hooks.callAll("diceSoNiceRollComplete", message.id);
  });
}
