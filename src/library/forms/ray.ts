import { ORIGIN, TARGET } from "../presets/parts/values";
import { form } from "./form";
import { fitted, HEADING, SCALE, times, WALLS } from "./parts/amounts";
import { ATTACK, blow, IMPACT, landing } from "./parts/blow";
import { windUp } from "./parts/casting";
import { ground } from "./parts/ground";
import { heart, light, sprays, withinWalls } from "./parts/layers";
import { stream } from "./parts/stream";

const [START, TRAVEL, HOLD] = [280, 140, 750];

/** A stream that is held on the target for a moment. */
export const ray = form("once", ATTACK, (element) => {
  const spent = { anchor: IMPACT, direction: HEADING, duration: HOLD - 100, drag: 4, ...withinWalls(times(SCALE, 3)) };
  const along = ground("source");
  return {
    ...windUp(element, 300),
    blow: blow(START, { duration: TRAVEL }),
    ground: [
      {
        type: "area",
        units: "grid",
        area: { shape: "line", origin: ORIGIN, target: IMPACT, width: times(SCALE, 0.4) },
        walls: WALLS,
      },
      0,
    ],
    ...sprays(
      element,
      "shed",
      START + TRAVEL,
      { anchor: along, area: along, direction: HEADING, duration: HOLD - 100, angle: [-35, 35], drag: 2, mask: ground("reach") },
      {
        fume: { rate: ground("length", { factor: 4, clamp: [4, 60] }), speed: 2, zoom: times(SCALE, 0.55), life: 0.6 },
        chunk: { rate: ground("length", { factor: 4, clamp: [4, 60] }), speed: 3, zoom: times(SCALE, 0.65), life: 0.6 },
        mote: { rate: ground("length", { factor: 10, clamp: [10, 150] }), speed: 4 },
      },
    ),
    ...stream(element, START, times(SCALE, 1.2), {
      path: [{ reference: "blow.origin" }, IMPACT],
      duration: TRAVEL + HOLD + 200,
    }),
    muzzle: heart(element, START - 60, {
      anchor: ORIGIN,
      aimAt: TARGET,
      area: { x: times(fitted(ORIGIN), 0.55), y: 0 },
      zoom: SCALE,
      life: 2.3,
      ...withinWalls(times(fitted(ORIGIN), 2)),
    }),
    ...landing(element, 0.9),
    ...sprays(element, "spent", "blow.impact", spent, {
      fume: { rate: 12, speed: 4, angle: [-110, 110], zoom: times(SCALE, 0.65), life: 0.6 },
      chunk: { rate: 22, speed: 7, angle: [-100, 100], zoom: times(SCALE, 0.8), life: 0.7 },
      mote: { rate: 60, speed: 9, angle: [-110, 110] },
    }),
    heart: heart(element, "blow.impact", { ...spent, duration: undefined, zoom: times(SCALE, 2.1), life: 2.2 }),
    light: light(element, "blow.impact", IMPACT, times(SCALE, 2.7), { duration: HOLD + 350, fadeOut: 450 }),
  };
});
