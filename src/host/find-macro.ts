import { isObject } from "../math/objects";
import { foundryGlobals } from "./globals";

interface Runnable {
  execute(scope: object): unknown;
}

const host = foundryGlobals<{
  game: { macros: { get(id: string): Runnable | undefined; getName(name: string): Runnable | undefined } };
  fromUuid(uuid: string): Promise<unknown>;
}>();

/** A macro of the world by its name or id, or any by its UUID. */
export async function findMacro(given: string | object): Promise<Runnable | undefined> {
  const { macros } = host.game;
  const isUuid = typeof given === "string" && /^(Macro|Compendium)\./.test(given);
  const found =
    typeof given !== "string" ? given : isUuid ? await host.fromUuid(given) : (macros.getName(given) ?? macros.get(given));
  return isObject(found) && typeof found.execute === "function" ? (found as unknown as Runnable) : undefined;
}
