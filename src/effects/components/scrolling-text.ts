import type { DisplayObject } from "pixi.js";
import * as v from "valibot";
import { gridSize } from "../../host/canvas";
import { hasScrollingText, showScrollingText } from "../../host/interface";
import { logError } from "../../host/log";
import { text } from "../../host/text";
import { hashUnit } from "../../math/random";
import { meterDrawing } from "../../runtime/drawing";
import { pixelsPer } from "../../runtime/units";
import { afford } from "../../runtime/work";
import { formatPath } from "../../schema/error";
import { boolean, choice, color, number, string } from "../../schema/kinds";
import { either, list, optional, options } from "../../schema/structures";
import { VFXComponent } from "../component";
import type { DataOf } from "../component-schema";
import { faultAt } from "../copy";
import { Cue } from "../parts/cue";
import { constant } from "../parts/step-options";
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

const upTo = (max: number) => optional(number({ min: 0, max }));
const word = string({ min: 1, max: 200 });

/** The part of PIXI's text style that is safe to take from another user: each size is bounded. */
const textStyle = options({
  fill: optional(either("Effects.Takes.Fill", [color(), list(color(), { min: 1, max: 8 })])),
  fontFamily: optional(either("Effects.Takes.Font", [word, list(word, { min: 1, max: 8 })])),
  fontSize: optional(either("Effects.Takes.FontSize", [number({ min: 1, max: 256 }), pixelSize()])),
  fontStyle: optional(choice(["normal", "italic", "oblique"])),
  fontVariant: optional(choice(["normal", "small-caps"])),
  fontWeight: optional(string({ min: 1, max: 10 })),
  align: optional(choice(["left", "center", "right", "justify"])),
  stroke: optional(color()),
  strokeThickness: upTo(64),
  lineJoin: optional(choice(["miter", "round", "bevel"])),
  letterSpacing: optional(number({ min: -64, max: 64 })),
  lineHeight: upTo(512),
  padding: upTo(64),
  wordWrap: optional(boolean()),
  wordWrapWidth: optional(number({ min: 50, max: 4096 })),
  dropShadow: optional(boolean()),
  dropShadowColor: optional(color()),
  dropShadowAlpha: upTo(1),
  dropShadowAngle: optional(number()),
  dropShadowBlur: upTo(64),
  dropShadowDistance: upTo(64),
});

/** Such as "32px". */
function pixelSize() {
  return v.pipe(v.string(), v.regex(/^\d{1,3}(\.\d+)?px$/), v.transform(parseFloat), v.minValue(1), v.maxValue(256));
}

const entries = {
  content: string({ max: 200 }),
  origin: place(),
  duration: optional(number({ min: 0, max: 60_000 }), 2000),
  distance: upTo(100_000),
  jitter: optional(number({ min: 0, max: 1 }), 0),
  scrollDirection: optional(constant(SIDES), SIDES.TOP),
  textAnchor: optional(constant(SIDES), SIDES.CENTER),
  textStyle: optional(textStyle, {}),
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
