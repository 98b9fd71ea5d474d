import { diffObject, duplicate, expandObject, isEmpty, type Data } from "../../common/objects";
import type { Modification, ModificationReply } from "../../common/protocol";
import { applyChanges, DOCUMENT_TYPES, keepKnownFields, type DocumentName } from "../../common/schema";
import type { Collection } from "../collection";
import { Hooks } from "../hooks";
import type { Document, Operation } from "./document";
import { decodeOperators, encodeOperators } from "./operators";

export function collectionOf(type: DocumentName, parent?: Document | null): Collection<Document> {
  const { embedded, collection } = DOCUMENT_TYPES[type];
  if (embedded && !parent) throw new Error(`A ${type} needs a parent Scene.`);
  return Reflect.get(parent ?? game, collection);
}

export function documentClassOf(type: DocumentName): typeof Document {
  return Reflect.get(CONFIG, type).documentClass;
}

function existing(type: DocumentName, id: unknown, parent?: Document | null): Document {
  const document = collectionOf(type, parent).get(String(id));
  if (!document) throw new Error(`${type} "${id}" does not exist!`);
  return document;
}

async function send(
  action: Modification["action"],
  type: DocumentName,
  entries: Data[],
  operation: Operation,
): Promise<string[]> {
  if (!entries.length) return [];
  const { parent, ...options } = operation;
  const parentKey = parent?.documentName === "Actor" ? "actorId" : "sceneId";
  const request: Modification = duplicate({ action, type, [parentKey]: parent?.id, entries, options });
  const reply: ModificationReply = await game.socket.emitWithAck("modifyDocument", request);
  if ("ids" in reply) return reply.ids;
  const error = new Error(reply.error);
  ui.notifications.error(error, { console: false });
  throw error;
}

export async function createDocuments(type: typeof Document, data: Data[], operation: Operation): Promise<Document[]> {
  const name = type.documentName;
  const collection = collectionOf(name, operation.parent);
  const entries = data.flatMap((given) => {
    const entry = expandObject(duplicate(given));
    if (!operation.keepId) delete entry._id;
    if ("author" in DOCUMENT_TYPES[name].defaults) entry.author ??= game.user.id;
    if (name === "Scene" && !game.scenes.active && given === data[0]) entry.active ??= true;
    if (name === "Token" && canvas.level?.parent === operation.parent) entry.level ??= canvas.level?.id;
    const draft = new type(entry, operation);
    return Hooks.call(`preCreate${name}`, draft, entry, operation, game.user.id) ? [draft._source] : [];
  });
  return (await send("create", name, entries, operation)).map((id) => collection.get(id)!);
}

export async function updateDocuments(type: DocumentName, updates: Data[], operation: Operation): Promise<Document[]> {
  const documents: Document[] = [];
  const entries = updates.flatMap((update) => {
    const document = existing(type, update._id, operation.parent);
    const given = expandObject(update);
    if (!Hooks.call(`preUpdate${type}`, document, given, operation, game.user.id)) return [];
    let changes = keepKnownFields(type, duplicate(encodeOperators(given)));
    if (operation.recursive === false)
      changes = Object.fromEntries(Object.entries(changes).map(([key, value]) => [`==${key}`, value]));
    if (operation.diff !== false) changes = diffObject(document._source, changes);
    if (isEmpty(changes)) return [];
    documents.push(document);
    return [{ ...changes, _id: document.id }];
  });
  await send("update", type, entries, operation);
  return documents;
}

export async function deleteDocuments(type: DocumentName, ids: string[], operation: Operation): Promise<Document[]> {
  const documents = (operation.deleteAll ? [...collectionOf(type, operation.parent).keys()] : ids)
    .map((id) => existing(type, id, operation.parent))
    .filter((document) => Hooks.call(`preDelete${type}`, document, operation, game.user.id));
  const entries = documents.map(({ _id }) => ({ _id }));
  await send("delete", type, entries, operation);
  return documents;
}

/** Applies a write that the server accepted: first to all of its documents, then their hooks. */
export function receive({ action, type, sceneId, actorId, entries, options: sent }: Modification, userId: string): void {
  const parent = sceneId ? game.scenes.get(sceneId) : actorId ? game.actors.get(actorId) : null;
  const collection = collectionOf(type, parent);
  // V13 has no levels, though it may share a world with a V14 client.
  if (!collection) return;
  const options = { ...sent, action, parent };
  const announcements = entries.map((entry) => {
    const document = action === "create" ? new (documentClassOf(type))(entry, { parent }) : existing(type, entry._id, parent);
    if (action === "create") collection.set(document.id, document);
    else if (action === "delete") collection.delete(document.id);
    else {
      applyChanges(type, document._source, entry);
      document.reset();
    }
    return () => {
      const changed = action === "update" ? [decodeOperators(entry)] : [];
      if (action === "create") document._onCreate(options);
      else if (action === "delete") document._onDelete();
      else document._onUpdate(changed[0], options);
      document.announce(`${action}${type}`, [...changed, options, userId], options);
    };
  });
  for (const announce of announcements) announce();
}
