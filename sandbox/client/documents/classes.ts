import { DOCUMENT_TYPES, type DocumentName } from "../../common/schema";
import { collectionOf } from "./backend";
import { Document } from "./document";
import { Macro } from "./macro";
import { Level, MeasuredTemplateDocument, TileDocument, TokenDocument, WallDocument } from "./placed";
import { RegionDocument } from "./region";
import { Scene } from "./scene";
import { User } from "./user";

class Actor extends Document {
  static override documentName = "Actor" as const;

  override _onUpdate(): void {
    canvas.visibility?.invalidate();
  }

  getActiveTokens() {
    return canvas.tokens?.placeables.filter((token) => token.document.actorId === this.id) ?? [];
  }
}

export class Setting extends Document {
  static override documentName = "Setting" as const;

  declare key: string;
  declare value: string;
  declare user: string | null;

  override _onCreate(): void {
    this._onUpdate();
  }

  override _onUpdate(): void {
    if (this.user === null || this.user === game.user.id) game.settings.announce(this.key);
  }
}

export const documentClasses = {
  ...{ Actor, Level, Macro, Scene, Setting, User },
  MeasuredTemplate: MeasuredTemplateDocument,
  Region: RegionDocument,
  Tile: TileDocument,
  Token: TokenDocument,
  Wall: WallDocument,
} satisfies Record<DocumentName, typeof Document>;

export function fromUuidSync(uuid: string): Document | null {
  const parts = String(uuid).split(".");
  if (uuid && parts.length < 2) throw new Error(`"${uuid}" is no UUID.`);
  let found = null as Document | null;
  while (parts.length) {
    const [type, id] = parts.splice(0, 2) as [DocumentName, string];
    const fits: boolean =
      Object.hasOwn(DOCUMENT_TYPES, type) && (DOCUMENT_TYPES[type].embedded ? found?.documentName === "Scene" : !found);
    found = fits ? (collectionOf(type, found as Scene | null)?.get(id) ?? null) : null;
    if (!found) return null;
  }
  return found;
}

export async function fromUuid(uuid: string): Promise<Document | null> {
  return fromUuidSync(uuid);
}
