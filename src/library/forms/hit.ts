import { TARGET } from "../presets/parts/values";
import { form } from "./form";
import { fitted, times } from "./parts/amounts";
import { force, response, splash } from "./parts/blow";
import { sprays, withinWalls } from "./parts/layers";

/** The element strikes a target out of nowhere. What does no harm rises around it instead of flying on. */
export const hit = form("once", { outcome: "hit", origin: TARGET }, (element) => {
  const zoom = { ...(force(1, "outcome") as object), reference: "outcome", factor: times(fitted(), 1.05) };
  return {
    ...splash(element, TARGET, zoom, element.shake ? 0.7 : 0),
    ...sprays(
      element,
      "clinging",
      200,
      { anchor: TARGET, area: { radius: times(zoom, 0.5) }, duration: 500, angle: [-130, -50], ...withinWalls(times(zoom, 2.5)) },
      {
        ...(element.flow && { chunk: { rate: 14, speed: 1, zoom: times(zoom, 0.6), life: 0.8 } }),
        mote: { rate: 24, speed: 1.4 },
      },
    ),
    ...response(element, "outcome"),
  };
});
