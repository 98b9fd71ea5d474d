import { ask } from "../host/dialogs";
import { activeModuleTitle, gameSystem } from "../host/game";
import { text } from "../host/text";
import { automaticSetting, watchSettings } from "./settings";

/** Modules that animate the same rolls. */
const RIVALS = ["autoanimations", "pf2e-graphics"];

let asking: Promise<void> | undefined;
let open: AbortController | undefined;

// Another GM has answered, or this one has found the setting.
watchSettings(() => automaticSetting()?.value && open?.abort());

async function putQuestion(): Promise<void> {
  if (automaticSetting()?.value) return;
  const modules = RIVALS.flatMap((id) => activeModuleTitle(id) ?? []).join(", ");
  const question = [
    text("Systems.Question.Text", { system: gameSystem().title }),
    modules && text("Systems.Question.Rivals", { modules }),
  ];
  const answers = { yes: text("Systems.Question.Yes"), no: text("Systems.Question.No") };
  const { signal } = (open = new AbortController());
  const answer = await ask(text("Systems.Question.Title"), question.join(" ").trim(), answers, { modal: false, signal });
  open = undefined;
  if (answer) await automaticSetting()?.set(answer === "yes");
  await automaticSetting("Asked")?.set(true);
}

export function askQuestion(): Promise<void> {
  return (asking ??= putQuestion().finally(() => (asking = undefined)));
}
