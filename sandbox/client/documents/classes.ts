import { DOCUMENT_TYPES, WORLD_NAMES, type DocumentName } from "../../common/schema";
import { ActiveEffect, Actor, Item } from "./actor";
import { collectionOf } from "./backend";
import { ChatMessage } from "./chat-message";
import { Document } from "./document";
import { Macro } from "./macro";
import { Level, MeasuredTemplateDocument, TileDocument, TokenDocument, WallDocument } from "./placed";
import { RegionDocument } from "./region";
import { Scene } from "./scene";
import { User } from "./user";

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
  ...{ ActiveEffect, Actor, ChatMessage, Item, Level, Macro, Scene, Setting, User },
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
    const { embedded, owned } = (Object.hasOwn(DOCUMENT_TYPES, type) && DOCUMENT_TYPES[type]) || {};
    const fits: boolean | undefined = found
      ? { Scene: embedded, Actor: owned }[found.documentName as string]
      : WORLD_NAMES.includes(type);
    found = fits ? (collectionOf(type, found)?.get(id) ?? null) : null;
    if (!found) return null;
  }
  return found;
}

export async function fromUuid(uuid: string): Promise<Document | null> {
  return fromUuidSync(uuid);
}
