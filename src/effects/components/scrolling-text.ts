import type { DisplayObject } from "pixi.js";
import { gridSize } from "../../host/canvas";
import { hasScrollingText, showScrollingText } from "../../host/interface";
import { logError } from "../../host/log";
import { text } from "../../host/text";
import { hashUnit } from "../../math/random";
import { meterDrawing } from "../../runtime/drawing";
import { pixelsPer } from "../../runtime/units";
import { afford } from "../../runtime/work";
import { formatPath } from "../../schema/error";
import { number, string } from "../../schema/kinds";
import { optional, options } from "../../schema/structures";
import { VFXComponent } from "../component";
import type { DataOf } from "../component-schema";
import { faultAt } from "../copy";
import { Cue } from "../parts/cue";
import { constant } from "../parts/step-options";
import { textStyleEntries } from "../parts/text-style";
import { place } from "../place";

/** Foundry's `TEXT_ANCHOR_POINTS`. */
const SIDES = { CENTER: 0, BOTTOM: 1, TOP: 2, LEFT: 3, RIGHT: 4 };

/** Text is drawn to a texture of its own, whose size these bound. Each letter is taken for a square. */
const MAX_SIDE_PX = 6000;
const MAX_AREA_PX = 1_500_000;
const USUAL_FONT_SIZE = 28;
/** What it costs to draw the letters: so many parts, and one more for so many pixels. */
const TEXT_PARTS = 32;
const PIXELS_PER_PART = 4000;

const entries = {
  content: string({ max: 200 }),
  origin: place(),
  duration: optional(number({ min: 0, max: 60_000 }), 2000),
  distance: optional(number({ min: 0, max: 100_000 })),
  jitter: optional(number({ min: 0, max: 1 }), 0),
  scrollDirection: optional(constant(SIDES), SIDES.TOP),
  textAnchor: optional(constant(SIDES), SIDES.CENTER),
  textStyle: optional(options(textStyleEntries), {}),
};

/** Foundry's scrolling text, such as a damage number. */
export class VFXScrollingTextComponent extends VFXComponent<DataOf<typeof entries>> {
  static override TYPE = "scrollingText";

  static override defineSchema() {
    return entries;
  }

  #cost = TEXT_PARTS;

  protected override _prepare(): void {
    const { content, textStyle } = this.data;
    const lines = content.split(/[\r\n]/);
    const size = textStyle.fontSize ?? USUAL_FONT_SIZE;
    const width = Math.max(...lines.map(({ length }) => length)) * (size + Math.abs(textStyle.letterSpacing ?? 0));
    const height = lines.length * (Math.max(size, textStyle.lineHeight ?? 0) + (textStyle.strokeThickness ?? 0));
    this.#cost += (width * height) / PIXELS_PER_PART;
    if (Math.max(width, height) <= MAX_SIDE_PX && width * height <= MAX_AREA_PX) return;
    const path = ["components", this.context.name, "content"];
    throw faultAt(path, text("Effects.Errors.TextTooLarge", { option: formatPath(path) }));
  }

  protected override _draw(): void {
    const { origin, duration } = this.data;
    this.lastFor(duration);
    if (!hasScrollingText()) return this.context.skip("textOff");
    const gate = this.context.gate();
    let isShown = this.data.content === "";
    let shown: DisplayObject | undefined;
    const cue = new Cue(duration, {
      update: (elapsed) => {
        const isOpen = gate(origin.elevation);
        const remaining = duration - Math.max(elapsed, this.context.lateness(0));
        // A hidden tab would keep the text for when it is shown again.
        if (isOpen && !isShown && !document.hidden && this.context.lateness(duration) === 0 && afford("parts", this.#cost)) {
          isShown = true;
          shown = this.#show(remaining > 0 ? remaining : duration);
          if (shown) meterDrawing(shown);
        }
        if (shown) shown.renderable = isOpen;
      },
      // Foundry still animates it, and destroys it in its own time.
      end: () => void shown?.parent?.removeChild(shown),
    });
    this.addPart(cue);
  }

  /** The jitter is drawn here, from the seed, so that every client sees the text in the same place. */
  #show(duration: number): DisplayObject | undefined {
    const { content, origin, distance, jitter, scrollDirection, textAnchor, textStyle, units } = this.data;
    const [x, y] = [origin.x, origin.y].map((at, axis) => at + (hashUnit(this.context.seed, axis) - 0.5) * jitter * gridSize());
    const style = Object.fromEntries(Object.entries(textStyle).filter(([, value]) => value != null));
    const options = {
      ...style,
      duration,
      anchor: textAnchor,
      direction: scrollDirection,
      ...(distance != null && { distance: distance * pixelsPer(units ?? "px") }),
    };
    return showScrollingText({ x, y }, content, options, (error) => logError(text("Errors.TaskFailed"), error));
  }
}
