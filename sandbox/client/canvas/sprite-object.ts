import { Rectangle, Texture } from "pixi.js";
import type { Data } from "../../common/objects";
import { SORT_LAYERS } from "../constants";
import type { SpriteDocument } from "../documents/placed";
import { toRadians } from "../utils";
import { PlaceableObject } from "./placeable";
import { PrimarySpriteMesh } from "./primary";
import { getTexture, loadTexture } from "./textures";

/** A tile, and the base of a token: its picture is not its child, but a mesh in `canvas.primary`. */
export class SpriteObject<Doc extends SpriteDocument = SpriteDocument> extends PlaceableObject<Doc> {
  readonly mesh = canvas.primary.addChild(
    new PrimarySpriteMesh(this.document.documentName === "Token" ? SORT_LAYERS.TOKENS : SORT_LAYERS.TILES, this),
  );

  override get bounds(): Rectangle {
    const { x, y, width, height } = this.document;
    return new Rectangle(x, y, width, height);
  }

  get isVisible(): boolean {
    return !this.document.hidden || game.user.isGM;
  }

  override async draw(): Promise<this> {
    const { src } = this.document.texture;
    this._refresh();
    const texture = src && (getTexture(src) ?? (await loadTexture(src, { fallback: "icons/svg/mystery-man.svg" })));
    if (this.destroyed) return this;
    this.mesh.texture = texture instanceof Texture ? texture : Texture.EMPTY;
    return super.draw();
  }

  override destroy(): void {
    super.destroy();
    if (!this.mesh.destroyed) this.mesh.destroy();
  }

  override _onUpdate(changed: Data, _options: Data): void {
    if ("texture" in changed) canvas.track(this.draw());
    else this.refresh();
  }

  refreshVisibility(): void {
    this.visible = this.mesh.visible = this.isVisible;
  }

  protected override _refresh(): void {
    const { x, y, elevation, sort, rotation, lockRotation, alpha, hidden, texture } = this.document;
    const { mesh, bounds } = this;
    this.position.set(x, y);
    mesh.position.copyFrom(this.center);
    mesh.anchor.set(texture.anchorX, texture.anchorY);
    mesh.scale.set((bounds.width * texture.scaleX) / mesh.texture.width, (bounds.height * texture.scaleY) / mesh.texture.height);
    mesh.rotation = lockRotation ? 0 : toRadians(rotation);
    mesh.alpha = hidden ? Math.min(alpha, 0.5) : alpha;
    mesh.tint = Number(texture.tint);
    if (mesh.elevation !== elevation || mesh.sort !== sort) canvas.primary.sortDirty = true;
    Object.assign(mesh, { elevation, sort });
    this.refreshVisibility();
  }
}
