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

/** With `isPositive`, it stops short of its lower limit. */
function slider(field: Field, value: number | undefined, set: (value: number) => void, isPositive = false): View {
  const limits = descriptionOf(unwrapped(field.schema));
  const { min = -Infinity, max = Infinity, integer } = limits;
  // A particle's fade is a share of its life, or else a time.
  const isShare = field.path.length > 3 && field.path.slice(-2).includes("fade") && (value ?? 0) < 1;
  const usual = field.usual ?? usualReach(String(field.path.at(-1)));
  const [low, high] = isShare
    ? [0, 0.99]
    : max - min <= 2
      ? [min, max]
      : scaleFor(field, [value ?? 0], usual, usual === 360 ? 1 : 2.5);
  const [from, to] = [Math.max(min, low, isPositive ? 0 : -Infinity), Math.min(max, high)];
  const step = Math.max(integer ? 1 : 0, 10 ** Math.floor(Math.log10((to - from) / (isShare ? 50 : 100))));
  return h("input", {
    type: "range",
    min: isPositive || ("above" in limits && from === min) ? from + step : from,
    max: to,
    step,
    value: value ?? from,
    "aria-label": field.label,
    oninput: ({ target }: InputEvent) => set(target.valueAsNumber),
  });
}

/** A slider and a box for a number. A range has two boxes, and a slider that keeps their ratio where that makes sense. */
export function numberControls(field: Field): Child {
  const { label, set } = field;
  const ends = endsOf(shown(field)) ?? [];
  if (ends.length < 2)
    return [
      slider(field, ends[0], set),
      numberBox(ends[0], set, { ...labelled(field), "aria-label": label, placeholder: t("Form.Automatic") }),
    ];
  const end = (index: number, props: Props) =>
    numberBox(ends[index], (value) => set(value === undefined ? ends[1 - index] : ends.with(index, value)), props);
  const [low, high] = ends;
  const { min = 0 } = descriptionOf(unwrapped(field.schema));
  // Worked out afresh at each step of a drag, the ratio would drift with the rounding.
  const [[slid, kept], keep] = remembered(field, "ratio", ["", 1] as [string, number]);
  const ratio = slid === ends.join() ? kept : low / high;
  const stretch = (to: number) => {
    const stretched = [Math.max(min, Number((ratio * to).toPrecision(3))), to];
    keep([stretched.join(), ratio]);
    set(stretched);
  };
  return [
    low >= 0 && high > 0 && !DEGREES.test(String(field.path.at(-1))) && slider(field, high, stretch, true),
    end(0, { ...labelled(field), "aria-label": t("Form.From", { label }) }),
    h("span.word", {}, t("Form.Between")),
    end(1, { ...labelled(field), id: undefined, "aria-label": t("Form.To", { label }) }),
  ];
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
