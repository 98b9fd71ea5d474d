import { gridSize, sceneRect } from "../../host/canvas";
import { rectangleTriangles } from "../../shading/shape-surface";
import { Surface } from "../../shading/surface";
import type { ComponentContext, Gate } from "../context";
import { Painted } from "./painted";
import type { ShapeOptions } from "./shape-options";

/** A material over the whole scene, in one pass: a haze, or the shadows of clouds. */
export class Sheet extends Painted<Surface> {
  constructor(context: ComponentContext, gate: Gate, options: ShapeOptions) {
    super(context, gate, options, [], new Surface("sheet", options.material, context.seed));
    const { x = 0, y = 0, width = 0, height = 0 } = sceneRect() ?? {};
    const size = gridSize();
    this.surface.setVertices(rectangleTriangles({ x: x / size, y: y / size, width: width / size, height: height / size }));
    this.container.sortLayer = options.sortLayer ?? this.container.sortLayer;
  }

  protected arrange(): void {}
}
