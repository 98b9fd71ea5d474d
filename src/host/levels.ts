import { foundryGlobals } from "./globals";

interface Level {
  id: string;
  elevation: { bottom: number | null };
  visibility?: { levels: Iterable<string> };
}

const host = foundryGlobals<{
  canvas?: { level?: Level | null; inferLevelFromElevation?(elevation: number): Level | null | undefined } | null;
}>();

/** Undefined on V13, which has no levels. */
export function viewedLevelId(): string | undefined {
  return host.canvas?.level?.id;
}

export function levelAtElevation(elevation: number): string | undefined {
  return host.canvas?.level ? host.canvas.inferLevelFromElevation?.(elevation)?.id : undefined;
}

/** Where an effect without an elevation lies: on V14, elevation 0 can be beneath the viewed floor. */
export function floorElevation(): number {
  const bottom = host.canvas?.level?.elevation.bottom;
  return typeof bottom === "number" && Number.isFinite(bottom) ? bottom : 0;
}

/** Whether a level is the viewed one or can be seen from it. What has no level shows everywhere. */
export function isLevelShown(levelId: string | undefined): boolean {
  const viewed = host.canvas?.level;
  if (!viewed || levelId === undefined || levelId === viewed.id) return true;
  for (const id of viewed.visibility?.levels ?? []) if (id === levelId) return true;
  return false;
}
