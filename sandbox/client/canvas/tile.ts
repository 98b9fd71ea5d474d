import type { TileDocument } from "../documents/placed";
import { SpriteObject } from "./sprite-object";

/** Every kind of occlusion fades the whole tile, and at once. */
export class Tile extends SpriteObject<TileDocument> {
  get occluded(): boolean {
    return this.mesh.occluded;
  }

  /** A roof fades for a user who controls a token beneath it; for a player who controls none, one that they own. */
  override refreshVisibility(): void {
    super.refreshVisibility();
    const { occlusion, restrictions, elevation, alpha, hidden } = this.document;
    const { controlled, placeables } = canvas.tokens;
    const tokens = controlled.length || game.user.isGM ? controlled : placeables.filter((token) => token.isOwner);
    const occluded =
      Boolean(occlusion.modes?.size ?? occlusion.mode) &&
      tokens.some(({ center, document }) => document.elevation < elevation && this.bounds.contains(center.x, center.y));
    const shown = Math.min(alpha, hidden ? 0.5 : 1, occluded ? occlusion.alpha : 1);
    Object.assign(this.mesh, { occluded, restrictsWeather: restrictions.weather && !hidden, shownAlpha: shown });
  }
}
