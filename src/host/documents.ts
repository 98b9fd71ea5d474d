import { isInstance, isObject } from "../math/objects";
import { foundryGlobals } from "./globals";
import { isDeleted, toDocument } from "./placeables";

/** Any document of the world, such as an active effect, an item or a token. */
export interface WorldDocument {
  id: string;
  uuid: string;
  documentName: string;
}

const host = foundryGlobals<{
  fromUuidSync?(uuid: string, options: { strict: boolean }): unknown;
  game?: { scenes?: Iterable<{ id: string }> };
}>();

const PLACED = "Token Tile Drawing Region MeasuredTemplate AmbientLight AmbientSound Note Wall";
const OTHERS =
  "ActiveEffect Actor Card Cards ChatMessage Combat Combatant CombatantGroup Folder Item JournalEntry JournalEntryCategory " +
  "JournalEntryPage Level Macro Playlist PlaylistSound RegionBehavior RollTable Scene TableResult User";

export const PLACED_TYPES = PLACED.split(" ");
/** Foundry has a hook for the deletion of each type, and none for all of them. */
export const DOCUMENT_TYPES = [...PLACED_TYPES, ...OTHERS.split(" ")];

const WORLD_UUID = /^(?!Compendium\.)\w+\.\w+(\.\w+\.\w+)*$/;

/** What a document, a placeable or a UUID stands for, if that is in the world now. */
export function findDocument(source: unknown): WorldDocument | undefined {
  const uuid = isObject(source) ? (toDocument(source) ?? source).uuid : source;
  if (typeof uuid !== "string" || !WORLD_UUID.test(uuid)) return undefined;
  try {
    const found = host.fromUuidSync?.(uuid, { strict: false });
    return isInstance(found) && !isDeleted(found) ? (found as unknown as WorldDocument) : undefined;
  } catch {
    // Foundry does not say what it does with a UUID whose parent is gone, or whose type is unknown.
    return undefined;
  }
}

export function sceneIds(): string[] {
  return [...(host.game?.scenes ?? [])].map(({ id }) => id);
}
