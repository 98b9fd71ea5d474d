import { isPlainObject } from "../../math/objects";
import { descriptionOf } from "../../schema/describe";
import type { InputEvent } from "../controls";
import { h, type Child, type Props, type View } from "../dom";
import { t } from "../words";
import { labelled, remembered, shown, toggle, type Field } from "./field";
import { unwrapped } from "./schemas";

const MILLISECONDS = /^(duration|lifetime|delay|interval|time|in|out|fade|fadeIn|fadeOut|travel|prewarm|position)$/;
const DEGREES = /angle|^(direction|rotation|phase|spread|initial)$/i;
const SIGNED = /^(x|y|delta|swirl|angularSpeed|radialSpeed)$/;

/** Without the noise of binary fractions. */
export function tidy(value: number): number {
  return Number(value.toPrecision(6));
}

/** The ends of a scale that holds `values`. It only ever grows, or it would move under the pointer. */
export function scaleFor(field: Field, values: number[], least: number, room: number): [number, number] {
  const needed = Math.max(...values.map(Math.abs));
  const unit = 10 ** Math.floor(Math.log10(needed * room || 1));
  const fitting = Math.max(least, tidy(Math.ceil((needed * room) / unit) * unit));
  const [known, remember] = remembered(field, "scale", fitting);
  const reach = needed > known ? fitting : known;
  const [wasSigned, rememberSign] = remembered(field, "signed", SIGNED.test(String(field.path.at(-1))));
  const isSigned = wasSigned || values.some((value) => value < 0);
  remember(reach);
  rememberSign(isSigned);
  return [isSigned ? -reach : 0, reach];
}

/** The ends of a range in any of its forms, as they are written. Undefined for anything else. */
export function endsOf(value: unknown): number[] | undefined {
  const ends = isPlainObject(value) ? (Object.keys(value).length === 2 ? [value.min, value.max] : []) : [value].flat();
  const isNumber = (end: unknown) => typeof end === "number" || (typeof end === "string" && end.trim() && isFinite(+end));
  return ends.length && ends.length <= 2 && ends.every(isNumber) ? ends.map(Number) : undefined;
}

function numberBox(value: number | undefined, set: (value?: number) => void, props: Props): View {
  return h("input", {
    type: "number",
    step: "any",
    value: value ?? "",
    oninput: ({ target }: InputEvent) => target.value && set(target.valueAsNumber),
    onchange: ({ target }: InputEvent) => target.value || set(),
    ...props,
  });
}

function usualReach(key: string): number {
  return MILLISECONDS.test(key) ? 2000 : DEGREES.test(key) ? 360 : /count|rate/i.test(key) ? 100 : 1;
}

/** A slider and a box for a number, or two boxes for a range. */
export function numberControls(field: Field): Child {
  const { label, set } = field;
  const ends = endsOf(shown(field)) ?? [];
  const limits = descriptionOf(unwrapped(field.schema));
  const { min = -Infinity, max = Infinity, integer } = limits;
  if (ends.length === 2) {
    const end = (index: number, props: Props) =>
      numberBox(ends[index], (value) => set(value === undefined ? ends[1 - index] : ends.with(index, value)), props);
    return [
      end(0, { ...labelled(field), "aria-label": t("Form.From", { label }) }),
      h("span.word", {}, t("Form.Between")),
      end(1, { ...labelled(field), id: undefined, "aria-label": t("Form.To", { label }) }),
    ];
  }
  // A particle's fade is a share of its life, or else a time.
  const isShare = field.path.length > 3 && field.path.slice(-2).includes("fade") && (ends[0] ?? 0) < 1;
  const usual = field.usual ?? usualReach(String(field.path.at(-1)));
  const [low, high] = isShare
    ? [0, 0.99]
    : max - min <= 2
      ? [min, max]
      : scaleFor(field, [ends[0] ?? 0], usual, usual === 360 ? 1 : 2.5);
  const [from, to] = [Math.max(min, low), Math.min(max, high)];
  const step = Math.max(integer ? 1 : 0, 10 ** Math.floor(Math.log10((to - from) / 100)));
  const slider = h("input", {
    type: "range",
    min: "above" in limits && from === min ? from + step : from,
    max: to,
    step,
    value: ends[0] ?? from,
    "aria-label": label,
    oninput: ({ target }: InputEvent) => set(target.valueAsNumber),
  });
  return [slider, numberBox(ends[0], set, { ...labelled(field), placeholder: t("Form.Automatic") })];
}

/** Switches between one number and a range from which each particle draws its own. */
export function rangeToggle(field: Field): View {
  const [first = 1, second] = endsOf(shown(field)) ?? [];
  const { min = -Infinity } = descriptionOf(unwrapped(field.schema));
  const isRange = second !== undefined;
  const press = () =>
    field.set(isRange ? tidy((first + second) / 2) : first / 2 < min ? [first, first * 2] : [tidy(first / 2), first || 1]);
  return toggle(field, t("Form.Vary"), "dice", isRange, press);
}
