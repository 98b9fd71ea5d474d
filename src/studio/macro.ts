import { isEndless } from "../effects";
import { askWhich } from "../host/dialogs";
import { addToHotbar, mayRunScripts, scriptMacro, shareMacro } from "../host/macros";
import { notify } from "../host/notify";
import { allPlayers, currentUser, type User } from "../host/users";
import { mayPlayForOthers } from "../table/trust";
import { iconOf } from "./covers";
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
        `const mine = VFXToolkit.list(${filter}).filter(({ userId }) => game.user.isGM || userId === game.user.id);`,
        `if (mine.some(({ persist }) => persist)) await VFXToolkit.stop(${filter});`,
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

async function macroFor(show: Show) {
  return scriptMacro({ name: effectLabel(show.name), command: macroScript(show), img: await iconOf(show) });
}

/** Why a user could not run such a macro. */
export function hindranceOf(user: User): string | undefined {
  if (!mayPlayForOthers(user)) return t("Macro.MayNotPlay");
  return mayRunScripts(user) ? undefined : t("Macro.MayNotRun");
}

export async function createMacro(show: Show): Promise<void> {
  const macro = await macroFor(show);
  if (!macro) return;
  const [{ name }, slot] = [macro, await addToHotbar(macro, currentUser())];
  notify(slot ? "info" : "warn", slot ? t("Macro.Created", { name, slot }) : t("Macro.HotbarFull", { name }));
}

/** Asks for players, and puts the effect's macro on their hotbars. */
export async function giveMacro(show: Show): Promise<void> {
  const [name, players] = [effectLabel(show.name), allPlayers()];
  if (!players.length) return notify("warn", t("Macro.NoPlayers"));
  const items = players.map((player) => ({ label: player.name, hindrance: hindranceOf(player) }));
  const answers = { confirm: t("Macro.DoGive"), cancel: t("Ask.Cancel") };
  const chosen = (await askWhich(t("Macro.Give"), t("Macro.ToWhom", { name }), items, answers)).map((index) => players[index]);
  const macro = chosen.length > 0 && (await macroFor(show));
  if (!macro) return;
  await shareMacro(macro, chosen);
  for (const player of chosen) {
    const [user, slot] = [player.name, await addToHotbar(macro, player)];
    notify(slot ? "info" : "warn", slot ? t("Macro.Given", { name, user, slot }) : t("Macro.GivenNoSlot", { name, user }));
  }
}
