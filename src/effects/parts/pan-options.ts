import { number } from "../../schema/kinds";
import { optional } from "../../schema/structures";
import type { DataOf } from "../component-schema";
import { place } from "../place";
import { ease } from "../sprite/options";

export const LONGEST_PAN_MS = 60_000;

export const panEntries = {
  position: optional(place()),
  zoom: optional(number({ min: 0.01, max: 20 })),
  duration: optional(number({ min: 0, max: LONGEST_PAN_MS }), 250),
  speed: optional(number({ min: 0, above: true })),
  ease: optional(ease(), "inOutSine"),
};

export type PanOptions = DataOf<typeof panEntries>;
