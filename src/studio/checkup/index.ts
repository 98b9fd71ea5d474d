import { copyText, showDialog } from "../../host/dialogs";
import { findText } from "../../host/text";
import { notify } from "../../host/notify";
import { versions } from "../../host/versions";
import { act } from "../act";
import { button, hint, icon } from "../controls";
import { draw, h, type Child } from "../dom";
import { t } from "../words";
import { runChecks, type CheckResult } from "./run";

export interface InstallationReport {
  /** Whether nothing failed. */
  ok: boolean;
  results: CheckResult[];
  /** To paste into a bug report. */
  text: string;
}

const ICONS = { passed: "check", failed: "triangle-exclamation", skipped: "minus" };

let running: Promise<InstallationReport> | undefined;

function toText(results: CheckResult[]): string {
  const facts = Object.entries(versions()).map(([key, value]) => `${key}: ${value}`);
  const lines = results.map(({ name, state, faults }) => `${name}: ${state}${faults.length ? ` (${faults.join(", ")})` : ""}`);
  return [...facts, "", ...lines].join("\n");
}

function reportView({ ok, results, text }: InstallationReport): Child {
  const rows = results.map(({ name, state }) =>
    h(
      "li",
      { class: `vfx-${state}` },
      icon(ICONS[state]),
      h("span", {}, t(`Checkup.Checks.${name}`)),
      h("span", {}, (state === "skipped" && findText(`Studio.Checkup.Skipped.${name}`)) || t(`Checkup.States.${state}`)),
    ),
  );
  const copy = () => copyText(text).then(() => notify("info", t("Checkup.Copied")));
  return [
    h("p", {}, t(ok ? "Checkup.Good" : "Checkup.Bad")),
    h("ul.checks", {}, rows),
    h("textarea", { readonly: "", rows: 4, "aria-label": t("Checkup.Report"), value: text }),
    h(".copy", {}, hint(t("Checkup.Private")), button(t("Checkup.Copy"), "copy", copy)),
  ];
}

async function check(): Promise<InstallationReport> {
  notify("info", t("Checkup.Started"));
  const results = await runChecks();
  const report = { ok: results.every(({ state }) => state !== "failed"), results, text: toText(results) };
  void showDialog(t("Checkup.Title"), t("Checkup.Close"), (body) => draw(body, reportView(report), act));
  return report;
}

export function checkAndReport(): Promise<InstallationReport> {
  return (running ??= check().finally(() => (running = undefined)));
}
