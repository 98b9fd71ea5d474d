import { showDialog } from "../host/dialogs";
import { writeFlag, type Item } from "../host/items";
import { messageOf } from "../host/log";
import { announce } from "../host/module";
import { notify } from "../host/notify";
import { readySceneId } from "../host/scenes";
import { text } from "../host/text";
import { elements, findEffect, forms, presets } from "../library";
import { savedNames } from "../library/saved";
import { ownValue } from "../math/objects";
import { runningAdapter } from "../systems";
import { perform } from "../systems/act";
import { readAction } from "../systems/action";
import type { Use } from "../systems/adapter";
import { decide, type Decision } from "../systems/choose";
import { CUSTOM_FLAG, CUSTOM_VERSION, customOf, type Custom } from "../systems/custom";
import { automaticSetting } from "../systems/settings";
import { button, checkbox, hint, select, type InputEvent } from "./controls";
import { draw, h, type Child } from "./dom";
import { previewPlaces } from "./places";
import { effectLabel, wordFor } from "./words";

/** The values of the effect list are a prefix and a name, since a saved effect may be called anything. */
const [AUTOMATIC, NONE, FORM, NAMED] = ["automatic", "none", "form:", "name:"];
const AT_ONE_PLACE = /^(cast|aura)\./;

const open = new Set<string>();

function reasonFor({ by, because, facts, effect }: Decision): string {
  if (by !== "rules") return text(by === "item" ? "Systems.Item.ByItem" : "Systems.Item.ByHook");
  const reasons = because.flatMap((key) => {
    const fact = facts[key];
    if (key === "physical" || !(fact === true || (fact && fact.length))) return [];
    return text(`Systems.Item.Facts.${key}`, { words: [fact].flat().join(", ") });
  });
  return effect && reasons.length ? text("Systems.Item.Because", { facts: reasons.join(", ") }) : text("Systems.Item.NoFacts");
}

async function preview({ action }: Use, effect: string): Promise<void> {
  if (!readySceneId()) return notify("warn", text("Systems.Item.NoScene"));
  const isAtOnePlace = AT_ONE_PLACE.test(effect) || action.delivery === "self" || action.shape === "emanation";
  const { origin, target } = previewPlaces(isAtOnePlace ? "target" : "path") as Record<string, object>;
  await perform({ ...action, origin, targets: [target] }, true);
}

function useView(use: Use, index: number, { length }: Use[]): Child {
  const decision = decide(readAction(use.action, "act"));
  const { effect } = decision;
  const title = length > 1 && `${use.label || text("Systems.Item.Use", { number: index + 1 })}: `;
  const isMissing = effect !== null && !findEffect(effect);
  return h(
    "li.use",
    {},
    h(
      "div",
      {},
      h("p", {}, title, h("strong", {}, effect ? effectLabel(effect) : text("Systems.Item.Nothing"))),
      hint(isMissing ? text("Systems.Item.Missing", { name: effect }) : reasonFor(decision)),
    ),
    button(text("Systems.Item.Preview"), "play", () => preview(use, effect as string), { disabled: !effect || isMissing }),
  );
}

function field(label: string, ...controls: Child[]): Child {
  return h("div.setting", {}, h("span", {}, label), h("div", {}, controls));
}

function effectFields({ off, effect }: Custom, usual: Decision, change: (changes: Partial<Custom>) => unknown): Child {
  const [form, element = ""] = effect?.split(".") ?? [];
  const isComposed = effect !== null && ownValue(forms, form) && !savedNames().includes(effect) && !ownValue(presets, effect);
  const value = off ? NONE : !effect ? AUTOMATIC : isComposed ? FORM + form : NAMED + effect;
  const compose = (shape: string, stuff: string) =>
    stuff ? `${shape}.${stuff}` : forms[shape].group === "weapon" ? shape : `${shape}.arcane`;
  const pick = (picked: string) => {
    const name = picked.slice(picked.indexOf(":") + 1);
    const chosen = picked.startsWith(FORM) ? compose(name, isComposed ? element : (usual.element ?? "")) : name;
    return change({ off: picked === NONE, effect: picked === NONE || picked === AUTOMATIC ? null : chosen });
  };
  const group = (label: "Forms" | "Presets" | "Saved", prefix: string, names: string[], labelOf: (name: string) => string) => {
    const entries = names.map((name) => h("option", { value: prefix + name }, labelOf(name)));
    return names.length > 0 && h("optgroup", { label: text(`Systems.Item.Groups.${label}`) }, entries);
  };
  const missing = effect && !findEffect(effect) ? [effect] : [];
  const stuffs = Object.keys(elements).map((name): [string, string] => [name, wordFor("Composer.Elements", name)]);
  if (isComposed && forms[form].group === "weapon") stuffs.unshift(["", text("Systems.Item.Bare")]);
  const [effectName, elementName] = [text("Systems.Item.Effect"), text("Systems.Item.Element")];
  return [
    field(
      effectName,
      h(
        "select",
        { name: "effect", "aria-label": effectName, value, onchange: ({ target }: InputEvent) => pick(target.value) },
        h("option", { value: AUTOMATIC }, text("Systems.Item.Automatic")),
        h("option", { value: NONE }, text("Systems.Item.None")),
        group("Forms", FORM, Object.keys(forms), (name) => wordFor("Composer.Forms", name)),
        group("Presets", NAMED, Object.keys(presets), effectLabel),
        group("Saved", NAMED, [...savedNames(), ...missing], (name) => name),
      ),
    ),
    isComposed && !off
      ? field(
          elementName,
          select(stuffs, element, (stuff) => change({ effect: compose(form, stuff) }), {
            name: "element",
            "aria-label": elementName,
          }),
        )
      : undefined,
  ];
}

function lookFields({ color, scale }: Custom, usual: Decision, change: (changes: Partial<Custom>) => unknown): Child {
  const own = (findEffect(usual.effect ?? "") as { defaults?: { color?: unknown } } | undefined)?.defaults?.color;
  const shown = color ?? usual.color ?? (typeof own === "string" ? own : "#ffffff");
  const [colorName, scaleName] = [text("Systems.Item.Color"), text("Systems.Item.Scale")];
  const setScale = ({ target }: InputEvent) => target.reportValidity() && change({ scale: target.valueAsNumber || null });
  const limits = { min: 0.1, max: 10, step: "any", placeholder: usual.scale ?? 1 };
  return [
    field(
      colorName,
      h("input", {
        type: "color",
        name: "color",
        "aria-label": colorName,
        value: shown,
        onchange: ({ target }: InputEvent) => change({ color: target.value }),
      }),
      checkbox(text("Systems.Item.OwnColor"), !color, (isOwn) => change({ color: isOwn ? null : shown })),
    ),
    field(
      scaleName,
      h("input", { type: "number", name: "scale", "aria-label": scaleName, ...limits, value: scale ?? "", onchange: setScale }),
    ),
  ];
}

async function usesOf(item: Item): Promise<Use[]> {
  const uses = (await runningAdapter())?.usesOf(item) ?? [];
  announce("describeItem", item, uses);
  return uses.map((use) => ({ ...use, action: { ...use.action, item } }));
}

/** Shows what an item plays and why, and lets the GM change that. Each change is saved at once. */
export async function showItemWindow(item: Item): Promise<void> {
  const described = await usesOf(item);
  if (open.has(item.uuid)) return;
  const uses = described.length ? described : [{ label: "", action: { item } }];
  const change = (changes: Partial<Custom>) =>
    writeFlag(item, CUSTOM_FLAG, { ...customOf(item), ...changes, version: CUSTOM_VERSION });
  const view = (): Child => {
    const [custom, first] = [customOf(item), decide(readAction(uses[0].action, "act"))];
    const isOn = automaticSetting()?.value;
    return [
      h("ul", {}, uses.map(useView)),
      custom
        ? [effectFields(custom, first, change), !custom.off && lookFields(custom, first, change)]
        : hint(text("Systems.Item.Newer")),
      isOn === false && hint(text("Systems.Item.IsOff")),
      isOn === undefined && !described.length && hint(text("Systems.Item.NoAdapter")),
    ];
  };
  open.add(item.uuid);
  await showDialog(text("Systems.Item.Title", { name: item.name }), text("Systems.Item.Close"), (body) => {
    const redraw = () => draw(body, view(), run);
    const run = (action: () => unknown) =>
      void Promise.resolve(action())
        .catch((error) => notify("error", messageOf(error)))
        .then(redraw);
    body.classList.add("vfx-item");
    redraw();
  }).finally(() => open.delete(item.uuid));
}
