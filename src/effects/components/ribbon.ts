import { wallRevision } from "../../host/walls";
import type { PlainObject } from "../../math/objects";
import { number } from "../../schema/kinds";
import { list, optional } from "../../schema/structures";
import { VFXComponent } from "../component";
import type { DataOf } from "../component-schema";
import type { ComponentContext } from "../context";
import { Band, bandEntries } from "../parts/band";
import { lifeEntries, windowEntries } from "../parts/painted";
import { isLooping } from "../parts/visual";
import { VFXPath } from "../paths/path";
import { endAtWall, stoppingWalls } from "../paths/walls";
import { place } from "../place";
import { namedPaths } from "../registry";

const entries = {
  path: list(place(), { min: 2, max: 64 }),
  pathType: optional(namedPaths.schema("type"), "linear"),
  ...bandEntries,
  ...windowEntries,
  ...lifeEntries,
  walls: optional(stoppingWalls),
  sortLayer: optional(number()),
};

type RibbonOptions = DataOf<typeof entries>;

class Ribbon extends Band {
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

/** A tapering band along a path: a vine, a tether, a stream. */
export class VFXRibbonComponent extends VFXComponent<RibbonOptions> {
  static override TYPE = "ribbon";

  static override defineSchema() {
    return entries;
  }

  static override isEndless(data: PlainObject): boolean {
    return isLooping(data);
  }

  #ribbon?: Ribbon;

  protected override _load(): void {
    this.#ribbon = this.addVisual(new Ribbon(this.context, this.data));
  }

  protected override _draw(): void {
    this.lastFor(this.#ribbon?.duration ?? 0);
  }
}
