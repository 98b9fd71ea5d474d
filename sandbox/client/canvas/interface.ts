import { Container, Text, type ITextStyle } from "pixi.js";
import type { Point } from "../geometry/shapes";
import { CanvasAnimation } from "./animation";

/** By `CONST.TEXT_ANCHOR_POINTS`: centre, bottom, top, left, right. */
const DIRECTIONS = [0, 0, 0, 1, 0, -1, -1, 0, 1, 0];
const TEXT_STYLE = { fontFamily: "sans-serif", fontSize: 28, fill: "#ffffff", stroke: "#111111", strokeThickness: 1 };

type ScrollingOptions = Partial<ITextStyle & Record<"duration" | "distance" | "jitter" | "anchor" | "direction", number>>;

export class InterfaceCanvasGroup extends Container {
  private readonly scrollingText = this.addChild(Object.assign(new Container(), { zIndex: 1100 }));

  constructor() {
    super();
    this.sortableChildren = true;
  }

  async createScrollingText(origin: Point, content: string, options: ScrollingOptions = {}): Promise<void> {
    if (!game.settings.get("core", "scrollingStatusText")) return;
    const { duration = 2000, distance, jitter = 0, anchor = 0, direction = 2, ...style } = options;
    const text = this.scrollingText.addChild(new Text(content, { ...TEXT_STYLE, ...style }));
    const scatter = (size: number) => (Math.random() - 0.5) * jitter * size;
    const start = { x: origin.x + scatter(text.width), y: origin.y + scatter(text.height) };
    const [dx, dy] = DIRECTIONS.slice(2 * direction);
    const travel = distance ?? 2 * (dx ? text.width : text.height);
    const state = { progress: 0 };
    const ontick = () => {
      text.position.set(start.x + dx * travel * state.progress, start.y + dy * travel * state.progress);
      text.alpha = Math.min(1, 4 * state.progress, 4 * (1 - state.progress));
    };
    text.anchor.set(0.5 - DIRECTIONS[2 * anchor] / 2, 0.5 - DIRECTIONS[2 * anchor + 1] / 2);
    ontick();
    await CanvasAnimation.animate([{ parent: state, attribute: "progress", to: 1 }], { duration, ontick, context: text });
    if (!text.destroyed) text.destroy();
  }
}
