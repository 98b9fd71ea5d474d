import type { Point } from "../geometry/shapes";
import type { TokenDocument } from "./placed";
import type { RegionDocument } from "./region";

type Spot = Point & { elevation: number };

const STEP_PX = 10;

/** Tells the behaviours of each Region whose edge a token's centre crosses on a straight way. `from` and `to` are its corner. */
export function announceCrossings(token: TokenDocument, from: Spot, to: Spot, kind: "Move" | "Animate"): void {
  const { width, height } = token.getSize();
  const steps = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / STEP_PX) || 1;
  for (const region of token.parent.regions as Iterable<RegionDocument>) {
    if (!region.behaviors.size || (region.levels?.size && !region.levels.has(token.level ?? ""))) continue;
    const isInside = (share: number) => {
      const [x, y, elevation] = (["x", "y", "elevation"] as const).map((key) => from[key] + (to[key] - from[key]) * share);
      return region.testPoint({ x: x + width / 2, y: y + height / 2, elevation });
    };
    for (let step = 1, was = isInside(0); step <= steps; step++) {
      if (isInside(step / steps) === was) continue;
      was = !was;
      const names = [...(kind === "Move" ? [was ? "tokenEnter" : "tokenExit"] : []), `token${kind}${was ? "In" : "Out"}`];
      for (const name of names) for (const behavior of region.behaviors) behavior.handleEvent({ name, data: { token }, region });
    }
  }
}
