import { TARGET } from "../presets/parts/values";
import { form, type Form } from "./form";
import { fitted, HEADING, keys, times } from "./parts/amounts";
import { ATTACK, contact, onlyOn } from "./parts/blow";
import { from } from "./parts/layers";
import { stroke } from "./parts/swing";

import { blood } from "../elements/blood";

const zoom = fitted();

/** Three gashes that rake across the target, one a little after the other. */
export const claw: Form = {
  ...form("weapon", ATTACK, (element) => {
    const gash = (name: string, index: number) =>
      stroke(element, name, 10 + 22 * index, 0.4, {
        shape: "arc",
        position: TARGET,
        rotation: { ...HEADING, delta: 38 },
        offset: { x: times(zoom, -1.9 + 0.36 * index) },
        radius: 1.7,
        angle: index === 1 ? 98 : 82,
        scale: zoom,
        taper: { head: 0.4, tail: 0.6 },
        tail: keys(0, -0.1, 0.3, 0, 1, 0.15),
        duration: 820,
        walls: true,
      });
    const gashes = { ...gash("first", 0), ...gash("second", 1), ...gash("third", 2) };
    return { ...contact(element, 210, 0.5), ...from(0, gashes, onlyOn(["hit", "critical", "miss", "unknown"])) };
  }),
  bare: blood,
};
