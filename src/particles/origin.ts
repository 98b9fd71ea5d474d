import { gridSize } from "../host/canvas";
import { rotationOf, type Placeable } from "../host/placeables";
import { RADIANS_PER_DEGREE, turnBetween } from "../math/geometry";
import { scratchPoint } from "../math/scratch";
import { Anchor } from "./anchor";
import type { Surroundings } from "./areas/relative";
import type { Settings } from "./options/settings";

/** In grid spaces a second. A sudden move above this is a teleport, which leaves no trail. */
const TOKEN_TOP_SPEED = 40;
const POINT_TOP_SPEED = 80;
const LONGEST_STRIDE_SPACES = 4;

/** Where the emitter is and where it points, now and at any moment of the last frame. In scene coordinates. */
export class Origin implements Surroundings {
  anchor: Anchor | undefined;
  aim: Anchor | undefined;
  unit = 1;
  anchored = false;
  placeable: Placeable | undefined;
  x = 0;
  y = 0;
  heading = 0;
  /** How far it came over the frame that ends at `endsAt`. */
  movedX = 0;
  movedY = 0;
  turned = 0;
  endsAt = 0;
  spanMS = 0;
  private velocityX = 0;
  private velocityY = 0;
  /** As of the last frame. Reads between frames leave it alone, so that the next frame sees the whole move. */
  private readonly last = scratchPoint("heading");
  private lastAnchor: Anchor | undefined;

  constructor(private readonly settings: Settings) {}

  /** False while an anchor has no position. */
  get active(): boolean {
    return this.anchor?.active ?? true;
  }

  /** Looks again, and takes the change as motion over the last `spanMS`. */
  follow(): void {
    const { last, spanMS } = this;
    const hadAnchor = this.anchored || this.lastAnchor !== undefined;
    this.read();
    if (!hadAnchor && !this.anchored) return;
    const isContinuous = this.lastAnchor === this.anchor;
    const movedX = this.x - last.x;
    const movedY = this.y - last.y;
    const turned = turnBetween(last.heading, this.heading);
    this.settle();
    if (!this.anchor || !spanMS) return;
    const topSpeed = this.anchor.document ? TOKEN_TOP_SPEED : POINT_TOP_SPEED;
    const stride = gridSize() * Math.min((topSpeed * spanMS) / 1000, LONGEST_STRIDE_SPACES);
    const surpriseX = movedX - this.velocityX * spanMS;
    const surpriseY = movedY - this.velocityY * spanMS;
    const isJump = Math.min(movedX ** 2 + movedY ** 2, surpriseX ** 2 + surpriseY ** 2) > stride ** 2;
    this.velocityX = movedX / spanMS;
    this.velocityY = movedY / spanMS;
    if (isJump || !isContinuous) return;
    this.movedX = movedX;
    this.movedY = movedY;
    this.turned = turned;
  }

  /** Takes where it is now as the start of the next frame's move. */
  settle(): void {
    const { last } = this;
    last.x = this.x;
    last.y = this.y;
    last.heading = this.heading;
    this.lastAnchor = this.active ? this.anchor : undefined;
    this.movedX = this.movedY = this.turned = 0;
  }

  /** Looks again without implying any motion. */
  read(): void {
    const { anchor: source, aimAt, anchorPoint, anchorOffset, rotateWithAnchor, direction } = this.settings;
    const anchor = (this.anchor = anchorFor(source, this.anchor));
    const aim = (this.aim = anchorFor(aimAt, this.aim));
    anchor?.read(anchorPoint);
    aim?.read("center");
    this.anchored = anchor !== undefined;
    this.placeable = anchor?.placeable;
    if (anchor && !anchor.active) return;

    const rotation = rotateWithAnchor && anchor?.document ? rotationOf(anchor.document) * RADIANS_PER_DEGREE : 0;
    this.heading = direction * RADIANS_PER_DEGREE + rotation;
    if (anchor) {
      const offsetX = (anchorOffset?.x ?? 0) * this.unit;
      const offsetY = (anchorOffset?.y ?? 0) * this.unit;
      this.x = anchor.x + offsetX * Math.cos(rotation) - offsetY * Math.sin(rotation);
      this.y = anchor.y + offsetX * Math.sin(rotation) + offsetY * Math.cos(rotation);
    }
    if (aim) this.heading += Math.atan2(aim.y - this.y, aim.x - this.x) - rotation;
  }

  /** Without an anchor, the emitter is the centre of its area. */
  restAt({ x, y }: { x: number; y: number }): void {
    if (x === this.x && y === this.y) return;
    this.x = x;
    this.y = y;
    this.read();
  }
}

function anchorFor(source: Settings["anchor"], known: Anchor | undefined): Anchor | undefined {
  if (source == null) return undefined;
  return known?.source === source ? known : new Anchor(source);
}
