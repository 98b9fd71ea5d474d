import { panTo, readCamera } from "../../host/canvas";
import { currentUser, userById } from "../../host/users";
import { easingNamed } from "../../math/easing";
import { mix } from "../../math/geometry";
import { wantsCalm } from "../../runtime/comfort";
import { pixelsPer } from "../../runtime/units";
import type { ComponentContext, Gate } from "../context";
import { LONGEST_PAN_MS, type PanOptions } from "./pan-options";
import { Part } from "./part";

/** Moves this user's view, where the effect is their own or a GM's. */
export class Pan extends Part {
  #from = readCamera();

  constructor(
    private readonly context: ComponentContext,
    private readonly gate: Gate,
    private readonly options: PanOptions,
  ) {
    super();
    this.duration = options.duration;
  }

  protected override begin(): void {
    const { context } = this;
    const { position, speed, units } = this.options;
    const { userId } = context.playback.options;
    const isAllowed = userId == null || userId === currentUser().id || userById(userId)?.isGM;
    const from = (this.#from = readCamera());
    position?.follow();
    const distance = position ? Math.hypot(position.x - from.x, position.y - from.y) : 0;
    if (speed && distance) this.duration = Math.min(LONGEST_PAN_MS, (distance / (speed * pixelsPer(units ?? "px"))) * 1000);
    if (!isAllowed) context.skip("pan");
    if (!isAllowed || context.lateness(this.duration) > 0) this.finish();
  }

  protected override update(): void {
    const { position, zoom, ease } = this.options;
    const from = this.#from;
    position?.follow();
    if (!this.gate(position?.elevation)) return this.finish();
    const isCut = wantsCalm() || !this.duration;
    const share = isCut ? 1 : easingNamed(ease)(this.elapsed / this.duration);
    const { x, y } = position ?? from;
    const scale = from.scale * ((zoom ?? from.scale) / from.scale) ** share;
    panTo({ x: mix(from.x, x, share), y: mix(from.y, y, share), scale });
    if (isCut) this.finish();
  }
}
