import type { Graphics, Text } from "pixi.js";
import { PIXI, plainGraphics } from "../../host/pixi";
import type { DrawnShape, SpriteOptions } from "./options";

/** Text has a texture of its own. It is drawn finer than the scene where that fits within these. */
const TEXT = { resolution: 3, side: 4096, area: 1_500_000 };

/** As in Sequencer, a rectangle begins at its corner, and an ellipse's width and height are its radii. */
export function drawShape(shape: DrawnShape, unit: number): Graphics {
  const { type, fillColor, fillAlpha, lineSize, lineColor, isMask, offset, anchor } = shape;
  const [radius, width, height] = [shape.radius * unit, shape.width * unit, shape.height * unit];
  const [x, y] = [offset.x * unit - anchor.x * width, offset.y * unit - anchor.y * height];
  const isFilled = fillColor != null || (!lineSize && fillAlpha == null);
  const graphics = plainGraphics()
    .beginFill(fillColor ?? 0xffffff, isMask ? 1 : (fillAlpha ?? Number(isFilled)))
    .lineStyle(lineSize * unit, lineColor);
  if (type === "circle") graphics.drawCircle(x, y, radius);
  else if (type === "ellipse") graphics.drawEllipse(x, y, width, height);
  else if (type === "polygon") graphics.drawPolygon((shape.points ?? []).flatMap((at) => [x + at.x * unit, y + at.y * unit]));
  else if (type === "roundedRect" && radius) graphics.drawRoundedRect(x, y, width, height, radius);
  else graphics.drawRect(x, y, width, height);
  return graphics.endFill();
}

export function drawText({ content, anchor, ...given }: NonNullable<SpriteOptions["text"]>): Text {
  const style = new PIXI.TextStyle({
    fill: 0xffffff,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value != null)),
  });
  const measured = PIXI.TextMetrics.measureText(content || " ", style);
  const [width, height] = [measured.width, measured.height].map((side) => Math.max(1, side) + 2 * style.padding);
  const text = new PIXI.Text(content, style);
  text.resolution = Math.min(TEXT.resolution, TEXT.side / Math.max(width, height), Math.sqrt(TEXT.area / (width * height)));
  text.anchor.copyFrom(anchor);
  return text;
}
