import { Graphics, Rectangle } from "pixi.js";
import type { Data } from "../../common/objects";
import type { TokenDocument } from "../documents/placed";
import { announceCrossings } from "../documents/region-events";
import type { User } from "../documents/user";
import { Ray, type Point } from "../geometry/shapes";
import { Hooks } from "../hooks";
import { options } from "../options";
import { CanvasAnimation } from "./animation";
import { SpriteObject } from "./sprite-object";

const SPACES_PER_SECOND = 6;

export class Token extends SpriteObject<TokenDocument> {
  readonly targeted = new Set<User>();
  private readonly markers = this.addChild(new Graphics());
  /** Where the token is shown while it moves. */
  private moving?: Point;
  private hadSight = false;

  get w(): number {
    return this.document.getSize().width;
  }

  get h(): number {
    return this.document.getSize().height;
  }

  /** Relative to the token's corner. */
  get shape(): Rectangle {
    return new Rectangle(0, 0, this.w, this.h);
  }

  override get bounds(): Rectangle {
    return new Rectangle(this.document.x, this.document.y, this.w, this.h);
  }

  get actor() {
    return this.document.actor;
  }

  get isTargeted(): boolean {
    return this.targeted.has(game.user);
  }

  get animationName(): string {
    return `Token.${this.id}.animate`;
  }

  override get isVisible(): boolean {
    if (this.document.hidden && !game.user.isGM) return false;
    if (this.controlled || this._isVisionSource()) return true;
    return canvas.visibility.testVisibility(this.center, { tolerance: Math.min(this.w, this.h) / 4, object: this });
  }

  /** A user sees through the controlled tokens; a player who controls none, through all that they own. */
  _isVisionSource(): boolean {
    const { sight, hidden } = this.document;
    if (!canvas.visibility.tokenVision || !sight.enabled || (hidden && !game.user.isGM)) return false;
    if (this.controlled || game.user.isGM) return this.controlled;
    const looksThroughAnother = canvas.tokens.controlled.some(({ document }) => document.sight.enabled && !document.hidden);
    return !looksThroughAnother && this.document.testUserPermission(game.user, "OBSERVER");
  }

  override control(controlOptions?: { releaseOthers?: boolean }): boolean {
    return (game.user.isGM || !this.document.hidden) && super.control(controlOptions);
  }

  /** Under the manual clock a token jumps, unless the update asks for `animate: true` or gives an `animation`. */
  override _onUpdate(changed: Data, operation: Data): void {
    if (changed.hidden && !game.user.isGM) this.release();
    if ("x" in changed || "y" in changed) {
      CanvasAnimation.terminateAnimation(this.animationName);
      this.moving = undefined;
      const animation = operation.animation as { duration?: number } | undefined;
      if (!operation.teleport && (operation.animate ?? animation ?? !options.manualClock)) void this.glide(animation?.duration);
    }
    super._onUpdate(changed, operation);
  }

  /** Outlines where a dragged token would land. */
  showDestination(corner?: Point): void {
    this.drawMarkers();
    if (corner)
      this.markers.lineStyle(3, 0xffffff, 0.7).drawRoundedRect(corner.x - this.x, corner.y - this.y, this.w, this.h, 10);
  }

  setTarget(targeted = true, { releaseOthers = true } = {}): void {
    if (releaseOthers) for (const other of [...game.user.targets]) if (other !== this) other._updateTarget(false, game.user);
    this._updateTarget(targeted, game.user);
    game.user.broadcastActivity({ targets: game.user.targets.ids });
  }

  _updateTarget(targeted: boolean, user: User): void {
    if (this.targeted.has(user) === targeted) return;
    this.targeted[targeted ? "add" : "delete"](user);
    user.targets[targeted ? "add" : "delete"](this);
    this.refresh();
    Hooks.callAll("targetToken", user, this, targeted);
  }

  override destroy(): void {
    for (const user of this.targeted) user.targets.delete(this);
    super.destroy();
    for (const tile of canvas.tiles.placeables) tile.refreshVisibility();
    canvas.visibility.invalidate();
  }

  protected override _refresh(): void {
    this.name = this.document.name;
    // As in Foundry, the document's fields follow the animation, and only its source holds the destination.
    Object.assign(this.document, this.moving);
    if (this.document.sight.enabled || this.hadSight) canvas.visibility.invalidate();
    this.hadSight = this.document.sight.enabled;
    super._refresh();
    for (const tile of canvas.tiles.placeables) tile.refreshVisibility();
    this.drawMarkers();
  }

  private async glide(duration?: number): Promise<void> {
    const moving = (this.moving = { x: this.x, y: this.y });
    const attributes = (["x", "y"] as const).map((axis) => ({ parent: moving, attribute: axis, to: this.document[axis] }));
    duration ??= (1000 * new Ray(moving, this.document).distance) / (SPACES_PER_SECOND * this.scene.grid.size);
    await CanvasAnimation.animate(attributes, {
      name: this.animationName,
      duration,
      context: this,
      ontick: () => {
        const { x, y, elevation } = this.document;
        this.refresh();
        announceCrossings(this.document, { x, y, elevation }, { ...moving, elevation }, "Animate");
      },
    });
    if (this.moving === moving) this.moving = undefined;
  }

  private drawMarkers(): void {
    if (!options.markers) return;
    const { markers, w, h } = this;
    markers.clear();
    if (this.isTargeted) markers.lineStyle(4, 0xff4444).drawCircle(w / 2, h / 2, 0.56 * Math.max(w, h));
  }
}
