import type { Data } from "./objects";
import type { DocumentName, Source } from "./schema";

/** The values of `?user=`. Ids have Foundry's sixteen characters and are the same in every world. */
export const USERS = {
  gm: { _id: "gamemaster000001", name: "Gamemaster", role: 4, color: "#e0a040" },
  gm2: { _id: "gamemaster000002", name: "Second Gamemaster", role: 4, color: "#d06060" },
  assistant: { _id: "assistant0000001", name: "Assistant", role: 3, color: "#b080e0" },
  player1: { _id: "player0000000001", name: "Player 1", role: 1, color: "#50a8f0" },
  player2: { _id: "player0000000002", name: "Player 2", role: 1, color: "#60c878" },
};
export type UserKey = keyof typeof USERS;

export const DEMO_WORLD = "demo";

export interface Manifest {
  id: string;
  title: string;
  version: string;
  socket?: boolean;
  esmodules?: string[];
  styles?: (string | { src: string; layer?: string | null })[];
  languages?: { lang: string; path: string }[];
}

export interface WorldSnapshot {
  manifest: Manifest;
  documents: Partial<Record<DocumentName, Source[]>>;
  activeUsers: Record<string, Data>;
  serverTime: number;
}

/** One batch of writes. Each entry has an `_id`, but for a creation; deletions travel as `-=key` on both versions. */
export interface Modification {
  action: "create" | "update" | "delete";
  type: DocumentName;
  sceneId?: string;
  actorId?: string;
  entries: Data[];
  options: Data;
}

export type ModificationReply = { error: string } | { ids: string[] };
