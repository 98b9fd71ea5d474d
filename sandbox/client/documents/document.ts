import { deepClone, expandObject, getProperty, mergeObject, type Data } from "../../common/objects";
import { OWNER, ownershipLevel } from "../../common/permissions";
import { createSource, DOCUMENT_TYPES, type DocumentName, type Source } from "../../common/schema";
import { CONST } from "../constants";
import { Hooks } from "../hooks";
import { isV14 } from "../options";
import { createDocuments, deleteDocuments, updateDocuments } from "./backend";
import { ForcedDeletion } from "./operators";
import type { User } from "./user";

export interface Operation extends Data {
  parent?: Document | null;
}

const V14_FIELDS = ["level", "levels"];

export class Document {
  static documentName: DocumentName;

  declare readonly _source: Source;
  declare readonly parent: Document | null;
  declare flags: Record<string, Data>;

  constructor(data: Data = {}, { parent = null }: Operation = {}) {
    const source = createSource(this.documentName, expandObject(data));
    Object.defineProperties(this, {
      _source: { value: Object.assign(source, { _id: data._id ?? null }) },
      parent: { value: parent },
    });
    this.reset();
  }

  static async create(data: Data | Data[], operation: Operation = {}): Promise<Document | Document[] | undefined> {
    const created = await this.createDocuments([data].flat(), operation);
    return Array.isArray(data) ? created : created[0];
  }

  static createDocuments(data: Data[], operation: Operation = {}): Promise<Document[]> {
    return createDocuments(this, data, operation);
  }

  static updateDocuments(updates: Data[], operation: Operation = {}): Promise<Document[]> {
    return updateDocuments(this.documentName, updates, operation);
  }

  static deleteDocuments(ids: string[], operation: Operation = {}): Promise<Document[]> {
    return deleteDocuments(this.documentName, ids, operation);
  }

  get documentName(): DocumentName {
    return (this.constructor as typeof Document).documentName;
  }

  get id(): string {
    return this._source._id;
  }

  get _id(): string {
    return this.id;
  }

  get uuid(): string {
    return `${this.parent ? `${this.parent.uuid}.` : ""}${this.documentName}.${this.id}`;
  }

  get isOwner(): boolean {
    return this.testUserPermission(game.user, OWNER);
  }

  testUserPermission(user: User, permission: number | keyof typeof CONST.DOCUMENT_OWNERSHIP_LEVELS): boolean {
    const { _source: source } = this.parent?.documentName === "Actor" ? this.parent : this;
    const level = ownershipLevel(user._source, this.documentName, source, (id) => game.actors.get(id)?._source);
    return level >= (typeof permission === "string" ? CONST.DOCUMENT_OWNERSHIP_LEVELS[permission] : permission);
  }

  /** Rebuilds the public fields from the stored data, so whatever a script wrote on them is lost. */
  reset(): void {
    Object.assign(this, this.storedFields());
    this.prepareData();
  }

  prepareData(): void {}

  toObject(): Data {
    return { _id: this.id, ...this.storedFields() };
  }

  toJSON(): Data {
    return this.toObject();
  }

  updateSource(changes: Data): void {
    mergeObject(this._source, changes, { performDeletions: true });
    this.reset();
  }

  /** Resolves to undefined when nothing changed. */
  async update(changes: Data, operation: Operation = {}): Promise<this | undefined> {
    const updated = await updateDocuments(this.documentName, [{ ...changes, _id: this.id }], {
      ...operation,
      parent: this.parent,
    });
    return updated[0] as this | undefined;
  }

  async delete(operation: Operation = {}): Promise<this | undefined> {
    return (await deleteDocuments(this.documentName, [this.id], { ...operation, parent: this.parent }))[0] as this | undefined;
  }

  getFlag(scope: string, key: string): unknown {
    return getProperty(this.flags[checkedScope(scope)], key);
  }

  async setFlag(scope: string, key: string, value: unknown): Promise<this | undefined> {
    return this.update({ flags: { [checkedScope(scope)]: { [key]: value } } });
  }

  async unsetFlag(scope: string, key: string): Promise<this | undefined> {
    const path = `flags.${checkedScope(scope)}.${key}`;
    return this.update(isV14 ? { [path]: new ForcedDeletion() } : { [path.replace(/[^.]*$/, "-=$&")]: null });
  }

  announce(hook: string, args: unknown[], _operation: Data): void {
    Hooks.callAll(hook, this, ...args);
  }

  /** These run on every client, before the hook of the same event. */
  _onCreate(_options: Data): void {}
  _onUpdate(_changed: Data, _options: Data): void {}
  _onDelete(): void {}

  private storedFields(): Data {
    const keys = [...Object.keys(DOCUMENT_TYPES[this.documentName].defaults), "flags"];
    return Object.fromEntries(
      keys.filter((key) => isV14 || !V14_FIELDS.includes(key)).map((key) => [key, deepClone(this._source[key])]),
    );
  }
}

function checkedScope(scope: string): string {
  if (["core", "world", game.system.id].includes(scope) || game.modules.has(scope)) return scope;
  throw new Error(`Flag scope "${scope}" is not valid or not currently active`);
}
