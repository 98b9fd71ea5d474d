import type { PlainObject } from "../../math/objects";
import { VFXComponent } from "../component";
import { isLooping } from "../parts/visual";
import { parts } from "../lazy-parts";
import type { PathRibbon } from "../parts/path-ribbon";
import { ribbonEntries, type RibbonOptions } from "../parts/path-ribbon-options";

/** A tapering band along a path: a vine, a tether, a stream. */
export class VFXRibbonComponent extends VFXComponent<RibbonOptions> {
  static override TYPE = "ribbon";

  static override defineSchema() {
    return ribbonEntries;
  }

  static override isEndless(data: PlainObject): boolean {
    return isLooping(data);
  }

  #ribbon?: PathRibbon;

  protected override _load(): void {
    this.#ribbon = this.addVisual(new parts.now.PathRibbon(this.context, this.data));
  }

  protected override _draw(): void {
    this.lastFor(this.#ribbon?.duration ?? 0);
  }
}
