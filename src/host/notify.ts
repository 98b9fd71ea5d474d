import { foundryGlobals } from "./globals";

type Level = "info" | "warn" | "error";

const host = foundryGlobals<{
  ui: { notifications: Record<Level, (message: string, options: object) => unknown> };
  foundry: { utils: { escapeHTML(text: string): string } };
}>();

/** Shows plain text, where Foundry expects HTML. */
export function notify(level: Level, message: string): void {
  host.ui.notifications[level](host.foundry.utils.escapeHTML(message), { console: false });
}
