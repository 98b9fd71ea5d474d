import { draggable, icon, keys } from "../controls";
import { h, type View } from "../dom";
import { problemsWithin } from "../form/field";
import { mainTexture, texturePicture } from "../pictures";
import { t, wordFor } from "../words";
import type { Editor } from "./editor";
import { entriesOf, positionOf, withPosition, writePosition } from "./parts";

const STEP_MS = 10;
const ICONS: Record<string, string | undefined> = {
  particleGenerator: "spray-can-sparkles",
  singleAttack: "meteor",
  singleImpact: "image",
  beam: "bolt",
  shake: "house-crack",
  ping: "bullseye",
  scrollingText: "font",
  positionalSound: "volume-high",
  sound: "volume-high",
  sprite: "film",
  light: "lightbulb",
  shape: "shapes",
  ribbon: "ribbon",
  area: "vector-square",
  reaction: "person-falling",
  pan: "video",
};

const seconds = (ms: number) => t("Timeline.Seconds", { seconds: Math.round(ms / 10) / 100 });

/** A row for each part, with a bar that moves its start by pointer or by keys. */
export function timelineView(editor: Editor): View {
  const { data, measures, selected, form } = editor;
  const starts = editor.starts();
  const entries = entriesOf(data);
  const names = [...new Set([...entries.map(({ component }) => component), ...Object.keys(data.components)])].filter((name) =>
    Object.hasOwn(data.components, name),
  );
  const finite = (ms = 0) => (ms < Infinity ? ms : 0);
  const ends = [...starts].map(([name, start]) => start + finite(measures.get(name)?.length) + finite(measures.get(name)?.tail));
  const span = Math.max(1, Math.ceil(Math.max(...ends) / 1000)) * 1000;
  const share = (ms: number) => `${(100 * Math.min(span, ms)) / span}%`;

  // Only the selected bar is a tab stop, or tabbing past it would change the form below.
  const focusBar = (at: number) => {
    if (at < 0) editor.select();
    editor.focus(`#vfx-bar-${at}`);
  };

  const rows = names.map((name, index) => {
    const { type } = data.components[name];
    const start = starts.get(name) ?? 0;
    const { length = 0, tail = 0 } = measures.get(name) ?? {};
    const entry = entries.find(({ component }) => component === name);
    const move = (ms: number) => {
      const position = entry && positionOf(data, entry);
      const by = Math.max(-start, Math.round(ms / STEP_MS) * STEP_MS);
      // A part that is timed by another stays so.
      const [base, amount] = position?.operator === "+" ? [position.base, position.amount] : [undefined, start];
      editor.change(withPosition(data, name, writePosition(base, Math.round(amount + by))));
    };
    const solid = tail === Infinity ? 50 : (100 * length) / (length + tail || 1);
    const bar = h(".span", {
      id: `vfx-bar-${index}`,
      role: "slider",
      tabindex: name === selected ? 0 : -1,
      style: `left:${share(start)};width:${share(Math.min(span - start, length + tail))};--solid:${solid}%`,
      "aria-label": t("Timeline.Start", { name }),
      "aria-valuemin": 0,
      "aria-valuemax": span,
      "aria-valuenow": start,
      "aria-valuetext": seconds(start),
      title: t(entry ? "Timeline.Hint" : "Timeline.LeftOut", { start: seconds(start) }),
      onfocus: () => editor.select(name),
      onkeydown: keys({
        ArrowLeft: (steps) => move(-steps * STEP_MS),
        ArrowRight: (steps) => move(steps * STEP_MS),
        Home: () => move(-start - STEP_MS),
        ArrowUp: () => focusBar(index - 1),
        ArrowDown: () => focusBar(index + 1),
      }),
      ...draggable((right) => move(right * span)),
    });
    const isFaulty = problemsWithin({ form, path: ["components", name] }).length > 0;
    const texture = !isFaulty && type !== "singleAttack" && mainTexture(data.components[name]);
    const label = h(
      "button.name",
      {
        type: "button",
        tabindex: -1,
        title: wordFor("Types", type),
        "aria-pressed": name === selected,
        onclick: () => editor.select(name),
      },
      texture ? texturePicture(texture) : icon(isFaulty ? "triangle-exclamation" : (ICONS[type] ?? "puzzle-piece")),
      h("span", {}, name),
    );
    return h(
      ".lane",
      { class: [name === selected && "vfx-selected", isFaulty && "vfx-faulty"].filter(Boolean).join(" ") },
      label,
      h(".track", {}, bar),
    );
  });

  const whole = h(
    "button.name",
    {
      id: "vfx-bar--1",
      type: "button",
      title: t("Timeline.WholeHint"),
      "aria-pressed": selected === undefined,
      onclick: () => editor.select(),
      onkeydown: keys({ ArrowDown: () => focusBar(0) }),
    },
    icon("sliders"),
    h("span", {}, t("Editor.Whole")),
  );
  const ruler = h(
    ".ruler",
    { "aria-hidden": true },
    [0, span / 2, span].map((ms) => h("span", {}, seconds(ms))),
  );
  return h(
    ".timeline",
    { role: "group", "aria-label": t("Timeline.Label") },
    h(".lane.head", { class: selected === undefined && "vfx-selected" }, whole, ruler),
    h(".lanes", { tabindex: -1 }, rows),
  );
}
