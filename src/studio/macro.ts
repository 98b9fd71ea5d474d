import { isEndless } from "../effects";
import { addHotbarMacro } from "../host/macros";
import { notify } from "../host/notify";
import { reachOf } from "./places";
import type { Show } from "./stage";
import { effectLabel, t } from "./words";

/** A script that plays an effect by name on the user's tokens, or switches a lasting one on and off. All text in it is quoted. */
export function macroScript({ name, effect, settings = {} }: Show): string {
  const quote = JSON.stringify;
  const reach = reachOf(effect);
  const places = reach === "scene" ? "settings" : "{ ...settings, origin: selected[0] ?? target, target }";
  const filter = reach === "scene" ? "{ name }" : "{ name, token: target }";
  const playing = isEndless(effect, settings)
    ? [
        `if (VFXToolkit.list(${filter}).some(({ persist }) => persist)) await VFXToolkit.stop(${filter});`,
        `else await VFXToolkit.play(name, ${places}, { name, persist: true });`,
      ]
    : [`await VFXToolkit.play(name, ${places});`];
  const onTokens = [
    "const selected = canvas.tokens.controlled;",
    "const chosen = game.user.targets.size ? [...game.user.targets] : selected;",
    `const targets = ${reach === "path" ? "chosen.filter((other) => selected.length && other !== selected[0])" : "chosen"};`,
    `if (!targets.length) ui.notifications.warn(${quote(t(reach === "path" ? "Macro.NeedsPath" : "Macro.NeedsTarget"))});`,
    "for (const target of targets) {",
    ...playing.map((line) => `  ${line}`),
    "}",
  ];
  return [
    `const name = ${quote(name)};`,
    `const settings = ${quote(settings)};`,
    ...(reach === "scene" ? playing : onTokens),
  ].join("\n");
}

export async function createMacro(show: Show): Promise<void> {
  const name = effectLabel(show.name);
  const slot = await addHotbarMacro(name, macroScript(show));
  notify(slot ? "info" : "warn", slot ? t("Macro.Created", { name, slot }) : t("Macro.HotbarFull", { name }));
}
