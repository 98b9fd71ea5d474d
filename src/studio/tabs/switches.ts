import type { References } from "../../effects";
import { SHOW_EFFECTS, showEffects } from "../../runtime/comfort";
import { text, type TextKey } from "../../host/text";
import { checkbox, select } from "../controls";
import { h, type Child, type View } from "../dom";
import { t } from "../words";

/** Each is a setting with its value while the switch is on, and while it is off. */
const SWITCHES = [
  ["Miss", "outcome", "miss", "hit"],
  ["Critical", "outcome", "critical", "hit"],
  ["IgnoreWalls", "walls", false, true],
] as const;

/** The switches that an effect with these defaults has, and the defaults that still need a field. */
export function switchesFor(
  defaults: References,
  given: References,
  set: (name: string, value: unknown) => void,
): [Child, References] {
  const offered = SWITCHES.filter(([, name, on]) => typeof defaults[name] === typeof on);
  const boxes = offered.map(([label, name, on, off]) =>
    checkbox(t(`Switches.${label}`), (given[name] ?? defaults[name]) === on, (isOn) => {
      const value = isOn ? on : off;
      set(name, value === defaults[name] ? undefined : value);
    }),
  );
  const others = Object.entries(defaults).filter(([name]) => !offered.some(([, taken]) => taken === name));
  return [boxes.length > 0 && h(".bar.wrapping.switches", {}, boxes), Object.fromEntries(others)];
}

/** Turns effects down or off for this device alone. */
export function deviceChoice(): View {
  const word = (key: string) => text(`Settings.ShowEffects.${key}` as TextKey);
  const choices = SHOW_EFFECTS.map((choice): [string, string] => [choice, word(choice)]);
  return h(
    ".bar.device",
    {},
    h("label", { for: "vfx-show-effects" }, word("Name")),
    select(choices, showEffects.value, (choice) => showEffects.set(choice), { id: "vfx-show-effects" }),
  );
}
