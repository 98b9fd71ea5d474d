import { foundryGlobals } from "./globals";

const host = foundryGlobals<{
  game: { clipboard: { copyPlainText(text: string): Promise<void> } };
  foundry: {
    applications: {
      api: { DialogV2: { wait(options: object): Promise<unknown> } };
      apps: { FilePicker: { implementation: new (options: object) => { browse(): Promise<unknown> } } };
    };
    utils: { escapeHTML: (text: string) => string; saveDataToFile(data: string, type: string, name: string): void };
  };
}>();

const NOTICE = { width: 460, left: 110, top: 60 };

/** Asks a question in plain text. `answers` holds each button's label; the first is the default. Null when dismissed or aborted. */
export async function ask<Answer extends string>(
  title: string,
  question: string,
  answers: Record<Answer, string>,
  { modal = true, signal }: { modal?: boolean; signal?: AbortSignal } = {},
) {
  // The Escape that led to the question would otherwise dismiss it too.
  await new Promise((resolve) => setTimeout(resolve));
  return host.foundry.applications.api.DialogV2.wait({
    window: { title },
    // One that leaves the map usable may be open together with the welcome, and stands beside it.
    position: { width: 420, ...(!modal && { left: NOTICE.left + NOTICE.width + 10, top: NOTICE.top }) },
    content: `<p>${host.foundry.utils.escapeHTML(question)}</p>`,
    buttons: Object.entries<string>(answers).map(([action, label], index) => ({ action, label, default: index === 0 })),
    modal,
    render(_event: Event, dialog: { close(): Promise<unknown> }) {
      if (signal?.aborted) setTimeout(() => void dialog.close());
      signal?.addEventListener("abort", () => void dialog.close());
    },
    rejectClose: false,
  }) as Promise<Answer | null>;
}

/** Asks to tick some of a list, and gives their indices: none where it is cancelled. Those with a `hindrance` cannot be ticked. */
export async function askWhich(
  title: string,
  question: string,
  items: { label: string; hindrance?: string }[],
  answers: { confirm: string; cancel: string },
): Promise<number[]> {
  const { escapeHTML } = host.foundry.utils;
  const rows = items.map(({ label, hindrance }) => {
    const note = hindrance ? `<small>${escapeHTML(hindrance)}</small>` : "";
    return `<label class="vfx-tick"><input type="checkbox" ${hindrance ? "disabled" : ""}><span>${escapeHTML(label)} ${note}</span></label>`;
  });
  const ticked = (_event: Event, { form }: HTMLButtonElement) =>
    [...(form?.querySelectorAll<HTMLInputElement>(".vfx-tick input") ?? [])].flatMap(({ checked }, index) =>
      checked ? [index] : [],
    );
  const answer = await host.foundry.applications.api.DialogV2.wait({
    window: { title },
    position: { width: 420 },
    content: `<p>${escapeHTML(question)}</p>${rows.join("")}`,
    buttons: [
      { action: "confirm", label: answers.confirm, default: true, callback: ticked },
      { action: "cancel", label: answers.cancel },
    ],
    modal: true,
    rejectClose: false,
  });
  return Array.isArray(answer) ? (answer as number[]) : [];
}

/** A small window that leaves the map usable. `mount` fills it. Resolves once it is closed. */
export async function showDialog(title: string, closeLabel: string, mount: (body: HTMLElement) => void): Promise<void> {
  await host.foundry.applications.api.DialogV2.wait({
    window: { title },
    position: { ...NOTICE },
    content: '<div class="vfx-notice"></div>',
    buttons: [{ action: "close", label: closeLabel, default: true }],
    render: (_event: Event, { element }: { element: HTMLElement }) => mount(element.querySelector(".vfx-notice") as HTMLElement),
    rejectClose: false,
  });
}

export function copyText(text: string): Promise<void> {
  return host.game.clipboard.copyPlainText(text);
}

/** Opens Foundry's file browser. `callback` is not called if it is closed without a choice. */
export async function browseFiles(kind: "texture" | "audio", current: string, callback: (path: string) => void): Promise<void> {
  const type = kind === "audio" ? "audio" : "imagevideo";
  await new host.foundry.applications.apps.FilePicker.implementation({ type, current, callback }).browse();
}

export function downloadJson(name: string, json: string): void {
  host.foundry.utils.saveDataToFile(json, "application/json", `${name}.json`);
}
