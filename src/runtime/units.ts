import { gridDistance, gridSize } from "../host/canvas";

export const UNITS = ["px", "grid", "distance"] as const;
export type Units = (typeof UNITS)[number];

/** On the viewed scene. */
export function pixelsPer(units: Units): number {
  if (units === "px") return 1;
  return units === "grid" ? gridSize() : gridSize() / gridDistance();
}
