import { isObject, type PlainObject } from "../math/objects";
import { canDraw, viewedSceneId } from "./canvas";
import { foundryGlobals, MODULE_ID } from "./globals";

interface Scene {
  flags: Record<string, PlainObject | undefined>;
  update(changes: object): Promise<unknown>;
}

const host = foundryGlobals<{
  canvas?: { ready?: boolean } | null;
  game?: { scenes?: { get(id: string): Scene | undefined } };
  foundry?: { data?: { operators?: { ForcedDeletion?: new () => object } } };
}>();

/** The viewed scene, once its tokens are drawn. */
export function readySceneId(): string | undefined {
  return host.canvas?.ready && canDraw() ? viewedSceneId() : undefined;
}

/** A flag of this module that holds entries by key. */
export function readSceneRecord(sceneId: string, flag: string): PlainObject {
  const record = host.game?.scenes?.get(sceneId)?.flags[MODULE_ID]?.[flag];
  return isObject(record) ? record : {};
}

/** One write that touches only these keys, so that it loses none of another client's. Keys must hold no dots. */
export async function changeSceneRecord(sceneId: string, flag: string, added: PlainObject, removed: string[]): Promise<void> {
  const Deletion = host.foundry?.data?.operators?.ForcedDeletion;
  const deletions = removed.map((key) => (Deletion ? ([key, new Deletion()] as const) : ([`-=${key}`, null] as const)));
  await host.game?.scenes
    ?.get(sceneId)
    ?.update({ flags: { [MODULE_ID]: { [flag]: { ...added, ...Object.fromEntries(deletions) } } } });
}
