import { gridSize, viewedSceneId } from "../../host/canvas";
import { notify } from "../../host/notify";
import { tokenAt } from "../../host/overlay";
import type { Point } from "../../math/geometry";
import type { Entry } from "../../table/entry";
import { plannedOn } from "../../table/storage";
import { t } from "../words";
import { sendNow } from "./adjust";
import { copyOf, move, paste, remove, type Copy } from "./edits";
import { stepThroughHistory } from "./panel";
import { isOnViewedLevel, lastingEntries } from "./placed";
import { shifted } from "./spots";

/** The lasting effects that a GM has selected, and what can be done to them. */
export class Selection {
  #ids = new Set<string>();
  /** It outlives the scene, so that effects can be taken to another. */
  #copies: Copy[] = [];

  constructor(private readonly onSelect: () => void) {}

  get entries(): Entry[] {
    return lastingEntries().filter(({ id }) => this.#ids.has(id));
  }

  get ids(): string[] {
    return this.entries.map(({ id }) => id);
  }

  has(id: string): boolean {
    return this.#ids.has(id);
  }

  set(ids: string[]): void {
    this.#ids = new Set(ids);
    if (ids.length) this.onSelect();
  }

  /** As a click does: with Shift it adds or takes away. */
  pick(id: string, isAdding: boolean): void {
    const others = isAdding ? this.ids.filter((other) => other !== id) : [];
    this.set(isAdding && this.has(id) ? others : [...others, id]);
  }

  selectAll(): void {
    this.set(
      lastingEntries()
        .filter(isOnViewedLevel)
        .map(({ id }) => id),
    );
  }

  /** In grid spaces. What is on a token stays there. */
  nudge(right: number, down: number): Promise<unknown> {
    const by = { x: Math.round(right * gridSize()), y: Math.round(down * gridSize()) };
    sendNow();
    return move(this.ids, ({ value, document }) => (document ? undefined : shifted(value, by)), `nudge ${this.ids.join()}`);
  }

  remove(): Promise<void> {
    sendNow();
    return remove(this.ids);
  }

  copy(): void {
    const copies = this.#copiesNow();
    if (!copies.length) return;
    this.#copies = copies;
    notify("info", t("Scene.Copied", { count: copies.length }));
  }

  /** Around a point, or else beside the originals. */
  async paste(at?: Point, copies = this.#copies): Promise<void> {
    if (!copies.length) return;
    const points = copies.flatMap((copy) => copy.points);
    const middle = (axis: "x" | "y") => Math.round(points.reduce((sum, point) => sum + point[axis], 0) / points.length);
    const by = at && points.length ? { x: at.x - middle("x"), y: at.y - middle("y") } : { x: gridSize(), y: 0 };
    this.set(await paste(copies, by, (point) => tokenAt(point)?.document.uuid));
  }

  duplicate(): Promise<void> {
    return this.paste(undefined, this.#copiesNow());
  }

  /** What an undo touches is selected, which shows what it did. */
  async travel(isRedo: boolean): Promise<void> {
    const touched = await stepThroughHistory(isRedo);
    if (touched.length) this.#ids = new Set(touched);
  }

  #copiesNow(): Copy[] {
    return plannedOn(viewedSceneId() ?? "")
      .filter(({ entry }) => this.has(entry.id))
      .map(copyOf);
  }
}
