import { centerOf, livePlaceable, toDocument, type Placeable, type PlaceableDocument } from "../host/placeables";
import type { Point } from "../math/geometry";
import { Secret } from "../runtime/secrecy";
import type { Settings } from "./options/settings";

interface Locatable extends Point {
  center?: Point;
  destroyed?: boolean;
  elevation?: unknown;
}

/** Finds where a token, point or function is now. */
export class Anchor implements Point {
  x = 0;
  y = 0;
  /** Of a point that has one. */
  elevation: number | undefined;
  /** Whether `x` and `y` are current. A function may have no answer for a while. */
  active = false;
  /** Whether the source was deleted. */
  lost = false;
  readonly document: PlaceableDocument | undefined;
  readonly secret: Secret | undefined;
  placeable: Placeable | undefined;

  constructor(readonly source: NonNullable<Settings["anchor"]>) {
    this.document = toDocument(source);
    this.secret = this.document && new Secret(this.document);
  }

  read(anchorPoint: Settings["anchorPoint"]): void {
    const owner = this.findOwner();
    this.active = false;
    if (!owner) return;
    const plain = anchorPoint === "center" ? (owner.center ?? owner) : owner;
    const point =
      typeof anchorPoint === "function" ? anchorPoint((typeof this.source === "object" ? this.source : owner) as never) : plain;
    if (!point || !Number.isFinite(point.x + point.y)) return;
    this.x = point.x;
    this.y = point.y;
    this.elevation = typeof owner.elevation === "number" ? owner.elevation : undefined;
    this.active = true;
  }

  private findOwner(): Locatable | null | undefined {
    const { source, document } = this;
    if (document) this.placeable = livePlaceable(document);
    // A token on a level out of view has no placeable, but is still there.
    const owner = (
      document ? (this.placeable ?? centerOf(document)) : typeof source === "function" ? (source as () => unknown)() : source
    ) as Locatable | string | null | undefined;
    // A UUID that is still text names nothing in this world.
    this.lost = typeof owner === "string" || (document ? !owner : owner?.destroyed === true);
    return this.lost ? undefined : (owner as Locatable | null | undefined);
  }
}
