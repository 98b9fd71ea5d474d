import type { Data } from "../../common/objects";
import { Document } from "./document";

/** Every client has every message, also a whisper that is not for it. Rolls are plain data here. */
export class ChatMessage extends Document {
  static override documentName = "ChatMessage" as const;

  declare author: Document | null;
  declare whisper: string[];
  declare blind: boolean;
  declare rolls: Data[];
  declare speaker: { scene?: string; token?: string; actor?: string };

  override prepareData(): void {
    this.author = game.users.get(String(this._source.author)) ?? null;
  }

  get isContentVisible(): boolean {
    return !this.whisper.length || this.whisper.includes(game.user.id) || (this.author === game.user && !this.blind);
  }
}
