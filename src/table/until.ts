import { findDocument } from "../host/documents";

type Until = string[] | null | undefined;

/** Whether one of the documents that an effect lasts for is gone. */
export function hasExpired({ until }: { until?: Until }): boolean {
  return until?.some((uuid) => !findDocument(uuid)) ?? false;
}

/** What lies on the effect's own scene is stored without that scene's id, so that the scene's copy finds its own. */
export function relativeTo(sceneId: string, until: Until): Until {
  const scene = `Scene.${sceneId}`;
  return until?.map((uuid) => (uuid.startsWith(`${scene}.`) ? uuid.slice(scene.length) : uuid));
}

export function absoluteOn(sceneId: string, until: Until): Until {
  return until?.map((uuid) => (uuid.startsWith(".") ? `Scene.${sceneId}${uuid}` : uuid));
}
