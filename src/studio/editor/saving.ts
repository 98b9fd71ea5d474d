import { ask } from "../../host/dialogs";
import { effectNames } from "../../library";
import { savedEffect } from "../../library/saved";
import { t } from "../words";
import type { Draft } from "./draft";
import { freeName } from "./parts";

export interface SavePlan {
  name: string;
  /** The saved effect that a rename removes. */
  formerly?: string;
}

function choose<Answer extends string>(question: string, answers: Record<Answer, string>) {
  return ask(t("Title"), question, answers);
}

/** Asks before a save replaces or removes anything. Undefined where the user thinks better of it. */
export async function planSave(draft: Draft, name: string): Promise<SavePlan | undefined> {
  const { savedAs = "" } = draft;
  const cancel = t("Ask.Cancel");
  if (name === savedAs) {
    if (!draft.isOvertaken) return { name };
    const answer = await choose(t("Ask.Overtaken", { name }), { copy: t("Ask.SaveCopy"), replace: t("Ask.Overwrite"), cancel });
    return answer === "replace" ? { name } : answer === "copy" ? { name: freeName(name, effectNames()) } : undefined;
  }
  if (effectNames().includes(name)) {
    const question = t(savedEffect(name) ? "Ask.Replace" : "Ask.Shadow", { name });
    if ((await choose(question, { cancel, replace: t("Ask.DoReplace") })) !== "replace") return undefined;
  }
  if (!savedEffect(savedAs)) return { name };
  const question = t(draft.isOvertaken ? "Ask.RenameOvertaken" : "Ask.Rename", { name, old: savedAs });
  const answer = await choose(question, { copy: t("Ask.SaveCopy"), rename: t("Ask.DoRename"), cancel });
  return answer === "rename" ? { name, formerly: savedAs } : answer === "copy" ? { name } : undefined;
}
