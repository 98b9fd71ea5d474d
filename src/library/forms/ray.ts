import { ORIGIN } from "../presets/parts/values";
import { form } from "./form";
import { HEADING, keys, SCALE, times, WALLS } from "./parts/amounts";
import { ATTACK, blow, IMPACT, landing } from "./parts/blow";
import { windUp } from "./parts/casting";
import { ground } from "./parts/ground";
import { bodyOf, gleamOf, light, sprays, type Layers } from "./parts/layers";

const [START, TRAVEL, HOLD] = [280, 140, 750];
const way = { type: "ribbon", units: "grid", path: [{ reference: "blow.origin" }, IMPACT], walls: WALLS };
const timing = { head: keys(0, 0, 0.13, 1), tail: keys(0, 0, 0.75, 0, 1, 0.5), duration: TRAVEL + HOLD + 200, fadeOut: 150 };
const pulse = (width: number) => ({ min: times(SCALE, width), ...keys(0, 0.5, 0.15, 1.25, 0.3, 1, 0.75, 1, 1, 0.4) });
const erosion = keys(0, -0.15, 0.72, -0.1, 1, 0.9);

/** A stream that is held on the target for a moment. */
export const ray = form("once", ATTACK, (element) => {
  const band = (options: object): Layers[string] => [
    { ...way, ...timing, aboveLighting: element.light > 0, taper: { head: 0.12, tail: 0.14 }, ...options },
    START,
  ];
  const strand = (phase: number) =>
    band({
      width: pulse(0.08),
      wave: { amplitude: times(SCALE, 0.3), length: 2.3, speed: 3, phase },
      material: gleamOf(element, { noise: "clouds", scale: 6, scroll: { x: 9 }, erosion }),
    });
  const spent = { anchor: IMPACT, direction: HEADING, duration: HOLD - 100, drag: 4, walls: "bounce" };
  const along = ground("source");
  return {
    ...windUp(element, 300),
    blow: blow(START, { duration: TRAVEL }),
    ground: [
      { type: "area", units: "grid", area: { shape: "line", origin: ORIGIN, target: IMPACT, width: times(SCALE, 0.4) } },
      0,
    ],
    ...sprays(
      element,
      "shed",
      START + TRAVEL,
      { anchor: along, area: along, direction: HEADING, duration: HOLD - 100, angle: [-35, 35], drag: 2, walls: "kill" },
      {
        cloud: { rate: ground("length", { factor: 4, clamp: [4, 60] }), speed: 2, zoom: times(SCALE, 0.55), life: 0.6 },
        chunk: { rate: ground("length", { factor: 4, clamp: [4, 60] }), speed: 3, zoom: times(SCALE, 0.65), life: 0.6 },
        mote: { rate: ground("length", { factor: 10, clamp: [10, 150] }), speed: 4 },
      },
    ),
    stream: band({ width: pulse(1.05), material: bodyOf(element, 8, { erosion }) }),
    ...(element.light && {
      strand: strand(0),
      "other strand": strand(180),
      core: band({
        width: pulse(0.16),
        material: gleamOf(element, { noise: "streaks", scroll: { x: 12 }, strength: 0.3, erosion }),
      }),
    }),
    ...landing(element, 0.9),
    ...sprays(element, "spent", "blow.impact", spent, {
      cloud: { rate: 12, speed: 4, angle: [-110, 110], zoom: times(SCALE, 0.65), life: 0.6 },
      chunk: { rate: 22, speed: 7, angle: [-100, 100], zoom: times(SCALE, 0.8), life: 0.7 },
      mote: { rate: 60, speed: 9, angle: [-110, 110] },
    }),
    light: light(element, "blow.impact", IMPACT, times(SCALE, 2.7), { duration: HOLD + 350, fadeOut: 450 }),
  };
});
