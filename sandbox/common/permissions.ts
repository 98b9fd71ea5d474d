import type { Data } from "./objects";
import type { Modification } from "./protocol";
import type { DocumentName } from "./schema";

export const OWNER = 3;
const ASSISTANT = 3;
const LOCKED = 2;

/** A user's ownership level, from 0 to 3. A token follows its actor, and one without an actor is everybody's. */
export function ownershipLevel(
  user: Data,
  type: DocumentName,
  source: Data,
  findActor: (id: string) => Data | undefined,
): number {
  if (Number(user.role) >= ASSISTANT) return OWNER;
  if (type === "Token") {
    const actor = findActor(String(source.actorId));
    return actor ? ownershipLevel(user, "Actor", actor, findActor) : OWNER;
  }
  if ([source._id, source.author, source.user].includes(user._id)) return OWNER;
  const ownership = (source.ownership ?? {}) as Record<string, number>;
  return ownership[String(user._id)] ?? ownership.default ?? 0;
}

/** Whether a user may make one write. `source` is the stored document, or the new one. */
export function mayModify(
  user: Data,
  { action, type, actorId }: Modification,
  source: Data,
  changes: Data,
  level: number,
): boolean {
  if (Number(user.role) >= ASSISTANT) return true;
  const keys = Object.keys(changes).filter((key) => key !== "_id");
  switch (type) {
    case "Wall":
      return action === "update" && source.door === 1 && keys.join() === "ds" && source.ds !== LOCKED && changes.ds !== LOCKED;
    case "User":
      return action === "update" && level === OWNER && !keys.some((key) => /role|permissions/.test(key));
    case "Token":
    case "Actor":
      return action === "update" && level === OWNER;
    case "Item":
    case "ActiveEffect":
      return level === OWNER && (actorId !== undefined || action === "update");
    case "Region":
      return level === OWNER && !(changes.behaviors as unknown[] | undefined)?.length;
    case "ChatMessage":
    case "Macro":
    case "MeasuredTemplate":
    case "Setting":
      return level === OWNER;
    default:
      return false;
  }
}
