import type { PlainObject } from "../../math/objects";
import { VFXComponent } from "../component";
import { parts } from "../lazy-parts";
import { isLooping } from "../parts/visual";
import { sceneFilterEntries, type SceneFilterData } from "../scene-filter/options";

/** Colours and ripples the map with all that is on it. The fog of war and the interface stay as they are. */
export class VFXSceneFilterComponent extends VFXComponent<SceneFilterData> {
  static override TYPE = "sceneFilter";

  static override defineSchema() {
    return sceneFilterEntries;
  }

  static override isEndless(data: PlainObject): boolean {
    return isLooping(data);
  }

  protected override _draw(): void {
    this.lastFor(this.addVisual(new parts.now.SceneFilter(this.context, this.data), false).duration);
  }
}
