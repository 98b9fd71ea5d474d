import { Rectangle } from "pixi.js";
import type { TokenDocument } from "../documents/placed";
import type { User } from "../documents/user";
import { Hooks } from "../hooks";
import { SpriteObject } from "./sprite-object";

export class Token extends SpriteObject<TokenDocument> {
  readonly targeted = new Set<User>();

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
  }

  protected override _refresh(): void {
    this.name = this.document.name;
    super._refresh();
  }
}
