import { deepClone, type Data } from "../common/objects";
import { mayModify, ownershipLevel } from "../common/permissions";
import { USERS, type Modification } from "../common/protocol";
import { applyChanges, createSource, DOCUMENT_TYPES, WORLD_NAMES, type DocumentName, type Source } from "../common/schema";

/** One world's documents and settings, kept in memory for as long as the server runs. */
export class World {
  readonly documents: Partial<Record<DocumentName, Source[]>> = Object.fromEntries(WORLD_NAMES.map((name) => [name, []]));

  constructor(seed: Partial<Record<DocumentName, Data[]>> = {}) {
    for (const [type, entries] of Object.entries({ User: Object.values(USERS), ...seed }) as [DocumentName, Data[]][])
      this.documents[type] = entries.map((entry) => createSource(type, entry));
  }

  /** Makes all of a batch or none of it, and returns what every client must apply. */
  modify(userId: string, request: Modification): Modification[] {
    const { action, type } = request;
    const stored = this.collection(request);
    const byId = new Map(stored.map((source) => [source._id, source]));
    const user = this.find("User", userId)!;
    const entries = request.entries.map((entry) => {
      const source = action === "create" ? createSource(type, entry) : byId.get(String(entry._id));
      if (!source) throw new Error(`${type} "${entry._id}" does not exist!`);
      if (action === "create" && byId.has(source._id)) throw new Error(`The _id [${source._id}] already exists.`);
      const level = ownershipLevel(user, type, this.find("Actor", request.actorId) ?? source, (id) => this.find("Actor", id));
      if (!mayModify(user, request, source, entry, level))
        throw new Error(`User ${user.name} lacks permission to ${action} ${type} [${source._id}]`);
      if (action === "delete") byId.delete(source._id);
      else byId.set(source._id, action === "create" ? source : changed(type, source, entry));
      return action === "create" ? source : entry;
    });
    stored.length = 0;
    for (const source of byId.values()) stored.push(source);
    const result = { ...request, entries };
    return [...this.deactivateOthers(userId, result), result];
  }

  private deactivateOthers(userId: string, { type, entries }: Modification): Modification[] {
    const activated = type === "Scene" && entries.findLast((entry) => entry.active === true);
    const others = activated ? this.documents.Scene!.filter((scene) => scene.active && scene._id !== activated._id) : [];
    if (!others.length) return [];
    const changes = others.map(({ _id }) => ({ _id, active: false }));
    return this.modify(userId, { action: "update", type, entries: changes, options: { replaced: true } });
  }

  private find(type: DocumentName, id: string | undefined): Source | undefined {
    return this.documents[type]?.find((source) => source._id === id);
  }

  private collection({ type, sceneId, actorId }: Modification): Source[] {
    if (!Object.hasOwn(DOCUMENT_TYPES, type)) throw new Error(`${type} is not a document type.`);
    const { embedded, collection } = DOCUMENT_TYPES[type];
    if (actorId) return this.find("Actor", actorId)![collection] as Source[];
    if (!embedded) return this.documents[type]!;
    const scene = this.find("Scene", sceneId);
    if (!scene) throw new Error(`A ${type} needs a parent Scene, and "${sceneId}" does not exist!`);
    return scene[collection] as Source[];
  }
}

function changed(type: DocumentName, source: Source, changes: Data): Source {
  const copy = { ...source };
  for (const key of Object.keys(changes)) if (key in source) copy[key] = deepClone(source[key]);
  applyChanges(type, copy, changes);
  return copy;
}
