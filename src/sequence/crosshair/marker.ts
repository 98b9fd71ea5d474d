import type { Container, Graphics, Sprite, Text } from "pixi.js";
import * as v from "valibot";
import { polygonsOfShape } from "../../effects/areas/source";
import { gridDistance, gridSize } from "../../host/canvas";
import { distanceUnits } from "../../host/grid";
import { pingLayer } from "../../host/interface";
import { PIXI } from "../../host/pixi";
import { shapeOfTemplate, type TemplateData } from "../../host/templates";
import type { Point } from "../../math/geometry";
import { shapeData } from "../../particles/options/shape-data";
import { loadFrames } from "../../runtime/textures";
import type { CrosshairSettings } from "./options";

const INVALID = 0xff3b30;
const CROSS_PX = 9;

/** What a crosshair looks like, on this client only. */
export class Marker {
  readonly #root: Container = new PIXI.Container();
  readonly #lines: Graphics = this.#root.addChild(new PIXI.Graphics());
  readonly #icon: Sprite = this.#root.addChild(new PIXI.Sprite());
  readonly #label = this.#addText();
  readonly #range = this.#addText();
  #src?: string | null;

  constructor() {
    this.#icon.anchor.set(0.5);
    this.#root.eventMode = "none";
    pingLayer()?.addChild(this.#root);
  }

  draw(template: TemplateData, settings: CrosshairSettings, state: { isValid: boolean; range?: number; from?: Point }): void {
    if (this.#root.destroyed) return;
    const { x, y } = template;
    const { icon, label, location } = settings;
    const [lines, side] = [this.#lines.clear(), gridSize() * 0.6];
    if (state.from && location.displayRangePoly && location.limitMaxRange)
      lines
        .lineStyle(2, location.rangePolyLineColor ?? 0xffffff, location.rangePolyLineAlpha ?? 0.5)
        .beginFill(
          location.rangePolyFillColor ?? 0xffffff,
          location.rangePolyFillAlpha ?? (location.rangePolyFillColor == null ? 0 : 0.25),
        )
        .drawCircle(state.from.x, state.from.y, (location.limitMaxRange / gridDistance()) * gridSize())
        .endFill();
    const rings = template.distance ? polygonsOfShape(v.parse(shapeData, shapeOfTemplate(template))).flat() : [];
    lines.lineStyle(3, state.isValid ? settings.borderColor : INVALID, settings.borderAlpha);
    lines.beginFill(state.isValid ? settings.fillColor : INVALID, settings.fillAlpha);
    for (const ring of rings) lines.drawPolygon(ring);
    lines.endFill();
    // Dark under light, so that it shows on any map.
    for (const [width, color] of icon.texture
      ? []
      : [
          [5, 0x000000],
          [2, 0xffffff],
        ])
      lines
        .lineStyle(width, color)
        .moveTo(x - CROSS_PX, y)
        .lineTo(x + CROSS_PX, y)
        .moveTo(x, y - CROSS_PX)
        .lineTo(x, y + CROSS_PX);
    if (icon.texture && icon.borderVisible)
      lines.lineStyle(2, 0xffffff).drawRoundedRect(x - side / 2, y - side / 2, side, side, 5);
    this.#showIcon(icon.texture, side);
    this.#icon.position.set(x, y);
    this.#label.text = label.text;
    this.#label.position.set(x + label.dx, y + (label.dy || -gridSize() * 0.7));
    this.#range.text =
      location.showRange && state.range !== undefined ? `${Math.round(state.range * 10) / 10} ${distanceUnits()}` : "";
    this.#range.position.set(x, y + gridSize() * 0.7);
  }

  destroy(): void {
    if (!this.#root.destroyed) this.#root.destroy({ children: true });
  }

  #showIcon(src: string | null | undefined, side: number): void {
    if (src === this.#src) return;
    this.#src = src;
    this.#icon.visible = false;
    if (!src) return;
    void loadFrames(src).then(
      ([texture]) => {
        if (this.#root.destroyed || src !== this.#src) return;
        Object.assign(this.#icon, { texture, visible: true }).scale.set(side / Math.max(texture.width, texture.height));
      },
      () => undefined,
    );
  }

  #addText(): Text {
    const style = {
      fill: 0xffffff,
      stroke: 0x000000,
      strokeThickness: 4,
      fontFamily: "Signika, sans-serif",
      fontSize: gridSize() / 4,
    };
    const text = this.#root.addChild(new PIXI.Text("", style));
    text.anchor.set(0.5);
    return text;
  }
}
