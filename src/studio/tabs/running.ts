import { isGM } from "../../host/module";
import { nameOfUser } from "../../host/selection";
import { currentUser } from "../../host/users";
import { diagnose } from "../../table";
import { stopPassing } from "../../table/stop";
import { mayStop } from "../../table/trust";
import { button, hint, icon, tool } from "../controls";
import { h, type Child, type View } from "../dom";
import { clearLasting, remove } from "../scene/edits";
import { marking } from "../scene/marks";
import { historyButtons, onHistoryKey } from "../scene/panel";
import { labelOf, placeOf, playingEntries } from "../scene/placed";
import { effectLabel, t, wordFor } from "../words";
import { deviceChoice } from "./switches";

function playing(): Child {
  // Other users' effects could give a hidden token away.
  const rows = playingEntries()
    .filter((entry) => mayStop(currentUser(), entry))
    .map((entry) => {
      const { id, userId, persist, users, local } = entry;
      const [label, { onfocus, onblur, ...hovering }] = [labelOf(entry), marking(id)];
      const where = `vfx-where-${id}`;
      const audience = local ? t("Running.OnlyMe") : (users?.map(nameOfUser).join(", ") ?? t("Running.Everyone"));
      return h(
        "tr",
        // A click on a row that has just ended must not stop the one that took its place.
        { key: id, ...hovering },
        h("th", { scope: "row" }, label, persist && h("span.tag", {}, t("Running.Lasting"))),
        h("td", { id: where }, placeOf(entry)),
        h("td", {}, nameOfUser(userId)),
        h("td", {}, audience),
        h(
          "td",
          {},
          tool(t("Running.Stop", { name: label }), "stop", () => remove([id]), { "aria-describedby": where, onfocus, onblur }),
        ),
      );
    });
  const heads = (["Effect", "Where", "By", "For"] as const).map((key) => h("th", { scope: "col" }, t(`Running.${key}`)));
  return [
    h(
      ".bar.wrapping",
      {},
      h("h2", {}, t("Running.Title")),
      button(t("Running.StopAll"), "ban", stopPassing, { title: t("Running.StopAllHint") }),
      isGM() && button(t("Scene.Clear"), "trash", clearLasting),
      historyButtons(),
    ),
    rows.length
      ? h("table.playing", {}, h("thead", {}, h("tr", {}, heads, h("td"))), h("tbody", {}, rows))
      : h("p.empty", {}, t("Running.Nothing")),
  ];
}

function report(): View {
  const { generation, features, budget, calm, recent } = diagnose();
  const missing = features.filter(({ ok, optional }) => !ok && !optional).length;
  const figures = Object.entries({ ...budget, calm }).map(([key, value]) => [
    h("dt", {}, wordFor("Budget", key)),
    h("dd", {}, typeof value === "boolean" ? t(value ? "Running.Yes" : "Running.No") : value.toLocaleString()),
  ]);
  const skipped = recent.map(({ name, message, time }) =>
    h("li", {}, h("time", {}, new Date(time).toLocaleTimeString()), h("strong", {}, effectLabel(name)), " ", message),
  );
  const found = features.map(({ name, ok, optional }) =>
    h(
      "li",
      { class: ok ? "vfx-good" : !optional && "vfx-error" },
      icon(ok ? "check" : optional ? "minus" : "triangle-exclamation"),
      t(ok ? "Running.Found" : optional ? "Running.Optional" : "Running.Missing", { name }),
    ),
  );
  return h(
    "section.report",
    {},
    h(
      ".bar.wrapping",
      {},
      h("h2", {}, t("Running.Report")),
      button(t("Checkup.Title"), "stethoscope", async () => (await import("../checkup")).checkAndReport()),
    ),
    h("h3", {}, t("Running.Recent")),
    skipped.length ? h("ul", {}, skipped) : hint(t("Running.NoneSkipped")),
    h("h3", {}, t("Running.Budget")),
    deviceChoice(),
    h("dl", {}, figures),
    h("h3", {}, t("Running.Features")),
    h(
      "details",
      { open: missing > 0 && "" },
      h("summary", {}, missing ? t("Running.SomeMissing", { missing }) : t("Running.AllFound", { generation })),
      h("ul.features", {}, found),
    ),
  );
}

/** What plays on this scene, and why something did not. */
export function runningTab(): Child {
  return h(".scroll", { onkeydown: onHistoryKey }, playing(), isGM() && report());
}
