import { wallRevision } from "../../host/walls";
import type { ComponentContext } from "../context";
import { Band } from "./band";
import { VFXPath } from "../paths/path";
import { endAtWall } from "../paths/walls";
import type { RibbonOptions } from "./path-ribbon-options";

/** A band that lies along a path between places. */
export class PathRibbon extends Band {
  #path?: VFXPath;
  #laidFor = "";

  constructor(
    context: ComponentContext,
    private readonly options: RibbonOptions,
  ) {
    super(context, context.gate(), options, options.path);
  }

  protected arrange(time: number): void {
    const { path: places, pathType, walls, head, tail } = this.options;
    const key = [wallRevision(), ...places.flatMap(({ x, y, elevation }) => [x, y, elevation])].join();
    if (!this.#path || key !== this.#laidFor) {
      const points = places.map((point) => ({ ...point }));
      this.#path = endAtWall(VFXPath.create(pathType.name, points, pathType.params), walls);
      this.#laidFor = key;
    }
    const { pathLength } = this.#path;
    this.lay(this.#path, (this.now("tail", tail) ?? 0) * pathLength, (this.now("head", head) ?? 1) * pathLength, time);
  }
}
