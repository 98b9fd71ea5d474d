import { pixelsPer } from "../../runtime/units";
import { boolean } from "../../schema/kinds";
import { optional } from "../../schema/structures";
import { Area, area, AREA_SPOTS } from "../area";
import { VFXComponent } from "../component";
import type { DataOf } from "../component-schema";
import { stoppingWalls } from "../paths/walls";

const entries = { area: area(), walls: optional(stoppingWalls), follow: optional(boolean(), false) };

/** Measures a template, a Region or a shape once for all the components that fill it. It draws nothing. */
export class VFXAreaComponent extends VFXComponent<DataOf<typeof entries>> {
  static override TYPE = "area";

  static override defineSchema() {
    return entries;
  }

  #area?: Area;

  override output(name: string): object | number | undefined {
    const { area, walls, follow, level, units } = this.data;
    const { footprint } = (this.#area ??= area.with({ walls, follow, level }));
    const spot = AREA_SPOTS.find((known) => known === name);
    if (spot) return new Area(footprint, spot);
    if (name === "reach") return footprint.reach;
    const unit = pixelsPer(units ?? "px");
    if (name === "length" || name === "width" || name === "radius" || name === "extent") return footprint.layout[name] / unit;
    if (name === "surface") return footprint.layout.surface / unit ** 2;
    return name === "direction" || name === "angle" ? footprint.layout[name] : undefined;
  }
}
