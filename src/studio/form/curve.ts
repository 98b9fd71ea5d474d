import { curveThrough } from "../../math/curve";
import { easingNamed, EASING_NAMES } from "../../math/easing";
import { clamp } from "../../math/geometry";
import type { PlainObject } from "../../math/objects";
import type { SchemaNode } from "../../schema/describe";
import { draggable, hint, keys, tool } from "../controls";
import { h, type View } from "../dom";
import { t } from "../words";
import { childrenOf, childViews } from "./children";
import { toHex } from "./colors";
import { problemsWithin, remembered, type Field } from "./field";
import { scaleFor, tidy } from "./numbers";
import { resolved } from "./references";
import { kindOf, unwrapped } from "./schemas";

export interface CurvePoint {
  time: number;
  value: unknown;
}

const percent = (share: number) => `${tidy(share * 100)}%`;

/** A graph, or for colours a gradient, whose points move by pointer and by keys. `owner` holds its `step` and `easing`. */
export function curveEditor(field: Field, points: CurvePoint[], owner: PlainObject): View {
  const { form, label, set } = field;
  const isColor = kindOf(field.schema) === "colorCurve";
  const values = points.map(({ value }) => resolved(form, value));
  const numbers = values.map((value) => (isColor ? 0 : Number(value) || 0));
  const [low, high] = scaleFor(field, numbers, 1, 1);
  const heightOf = (value: number) => (isColor ? 0.5 : clamp((high - value) / (high - low), 0, 1));
  const [last, select] = remembered(field, "point", -1);
  const faulty = problemsWithin(field)[0]?.path[field.path.length];
  const selected = typeof faulty === "number" ? faulty : Math.min(last, points.length - 1);
  const through = curveThrough(
    points.map(({ time }, index) => ({ time, value: numbers[index] })),
    Boolean(owner.step),
  );

  const move = (index: number, right: number, down: number) => {
    const { time, value } = points[index];
    const hundredths = (share: number) => Math.round(share * 100) / 100;
    const isRaised = down !== 0 && !isColor && typeof value === "number";
    const point = {
      time: right ? clamp(hundredths(time + right), points[index - 1]?.time ?? 0, points[index + 1]?.time ?? 1) : time,
      value: isRaised ? tidy(clamp(value - hundredths(down) * (high - low), low, high)) : value,
    };
    set(points.with(index, point));
  };
  const add = (time: number) => {
    const index = points.filter((point) => point.time <= time).length;
    set(points.toSpliced(index, 0, { time, value: isColor ? points[Math.max(0, index - 1)].value : tidy(through(time)) }));
    select(index);
  };
  const addInWidestGap = () => {
    const times = [0, ...points.map(({ time }) => time), 1];
    const gaps = times.slice(1).map((time, index) => time - times[index]);
    const widest = gaps.indexOf(Math.max(...gaps));
    add(tidy(times[widest] + gaps[widest] / 2));
  };
  const remove = (index: number) => points.length > 1 && index >= 0 && set(points.toSpliced(index, 1));

  const handles = points.map(({ time }, index) =>
    h(".point", {
      role: "slider",
      tabindex: 0,
      class: index === selected && "vfx-selected",
      style: `left:${percent(time)};top:${percent(heightOf(numbers[index]))};${isColor ? `background:${toHex(values[index])}` : ""}`,
      "aria-label": t("Curve.Point", { label, number: index + 1 }),
      "aria-valuenow": tidy(time * 100),
      "aria-valuetext": t("Curve.Value", { value: (isColor && toHex(values[index])) || numbers[index], time: percent(time) }),
      onfocus: () => select(index),
      onkeydown: keys({
        ArrowLeft: (steps) => move(index, -steps / 100, 0),
        ArrowRight: (steps) => move(index, steps / 100, 0),
        ArrowUp: (steps) => move(index, 0, -steps / 100),
        ArrowDown: (steps) => move(index, 0, steps / 100),
        Delete: () => remove(index),
        Backspace: () => remove(index),
      }),
      ...draggable((right, down) => move(index, right, down)),
    }),
  );

  // Easing would carry the line away from any points but the two ends.
  const isEased = points.every(({ time }) => time % 1 === 0) && EASING_NAMES.includes(owner.easing as string);
  const ease = easingNamed(isEased ? (owner.easing as string) : "linear");
  const outline = Array.from({ length: 101 }, (_, at) => `${at}% ${percent(heightOf(through(ease(at / 100))))}`);
  const stops = points.map(({ time }, index) => `${toHex(values[index]) ?? "#fff"} ${percent(time)}`);
  const paint = isColor
    ? `background:linear-gradient(90deg,${[stops[0], ...stops].join()})`
    : `clip-path:polygon(0 100%,${outline.join()},100% 100%)`;
  const ondblclick = ({ currentTarget, clientX }: MouseEvent) => {
    const { left, width } = (currentTarget as Element).getBoundingClientRect();
    add(clamp(Math.round((100 * (clientX - left)) / width) / 100, 0, 1));
  };
  const point: Field = {
    ...field,
    path: [...field.path, selected],
    value: points[selected],
    set: (changed) => set(points.with(selected, { ...points[selected], ...(changed as CurvePoint) })),
  };
  return h(
    ".curve",
    {},
    h(isColor ? ".plot.gradient" : ".plot", { ondblclick, "data-top": high }, h(".paint", { style: paint }), handles),
    h(
      ".bar",
      {},
      hint(t("Curve.Hint")),
      tool(t("Curve.Add", { label }), "plus", addInWidestGap),
      tool(t("Curve.Remove", { label }), "minus", () => remove(selected), { "aria-disabled": selected < 0 || points.length < 2 }),
    ),
    selected >= 0 && childViews(childrenOf(point, unwrapped(field.schema).item as SchemaNode, isColor ? "stop" : "point")),
  );
}
