import type { Data } from "../../common/objects";
import { DOCUMENT_TYPES, OWNED_NAMES, type DocumentName } from "../../common/schema";
import { Collection } from "../collection";
import { ItemSheetV2 } from "../applications/item-sheet";
import { documentClassOf } from "./backend";
import { Document, type Operation } from "./document";

export class ActiveEffect extends Document {
  static override documentName = "ActiveEffect" as const;

  declare disabled: boolean;
  declare statuses: Set<string>;

  override prepareData(): void {
    this.statuses = new Set(this.statuses);
  }
}

export class Item extends Document {
  static override documentName = "Item" as const;

  declare readonly parent: Actor | null;
  declare name: string;
  declare type: string;
  declare system: Data;
  #sheet?: ItemSheetV2;

  get actor(): Actor | null {
    return this.parent;
  }

  get sheet(): ItemSheetV2 {
    return (this.#sheet ??= new ItemSheetV2(this));
  }
}

/** Every token is linked to its actor. */
export class Actor extends Document {
  static override documentName = "Actor" as const;

  declare system: Data;
  declare items: Collection<Item>;
  declare effects: Collection<ActiveEffect>;

  constructor(data: Data = {}, operation: Operation = {}) {
    super(data, operation);
    for (const name of OWNED_NAMES) {
      const { collection } = DOCUMENT_TYPES[name];
      const documents = new Collection<Document>();
      Reflect.set(this, collection, documents);
      for (const source of this._source[collection] as Data[])
        documents.set(String(source._id), new (documentClassOf(name))(source, { parent: this }));
    }
  }

  get statuses(): Set<string> {
    return new Set(this.effects.contents.flatMap(({ disabled, statuses }) => (disabled ? [] : [...statuses])));
  }

  getActiveTokens() {
    return canvas.tokens?.placeables.filter((token) => token.document.actorId === this.id) ?? [];
  }

  async toggleStatusEffect(status: string, { active = !this.statuses.has(status) } = {}): Promise<void> {
    const existing = this.effects.find(({ statuses }) => statuses.has(status));
    if (!active) await existing?.delete();
    else if (!existing) await this.createEmbeddedDocuments("ActiveEffect", [{ name: status, statuses: [status] }]);
  }

  createEmbeddedDocuments(name: DocumentName, data: Data[], operation: Operation = {}): Promise<Document[]> {
    return documentClassOf(name).createDocuments(data, { ...operation, parent: this });
  }

  deleteEmbeddedDocuments(name: DocumentName, ids: string[], operation: Operation = {}): Promise<Document[]> {
    return documentClassOf(name).deleteDocuments(ids, { ...operation, parent: this });
  }

  override _onUpdate(): void {
    canvas.visibility?.invalidate();
  }
}
