import { isAudioLocked, loadSound } from "../host/audio";
import { isObject } from "../math/objects";
import { isVideoPath } from "../runtime/asset-names";
import { filesOf, preloadVideo } from "../runtime/assets";
import { loadToPlay } from "../runtime/lazy";
import { loadFrames } from "../runtime/textures";
import type { EffectFile } from "./component-schema";
import { inspectEffect, type EffectData } from "./inspect";
import type { References } from "./references/reference";
import { Resolver } from "./references/resolver";
import { findComponent } from "./registry";

/** The data with as many of its references filled in as `references` and its own defaults allow. */
function withKnownValues(data: EffectData, references: References): EffectData {
  const resolver = new Resolver({ references, defaults: data.defaults, lenient: true });
  return { ...data, components: resolver.resolve(data.components, ["components"]) as EffectData["components"] };
}

/** The files that an effect would fetch, those named by these references and by its defaults included. */
export function effectFiles(data: EffectData, references: References = {}): EffectFile[] {
  return inspectEffect(withKnownValues(data, references)).files;
}

/** Fetches an effect's files ahead of its first play. Sounds are left out while audio is locked. */
export async function preloadEffect(data: EffectData, references: References = {}): Promise<void> {
  const files = new Map(effectFiles(data, references).map(({ src, kind }) => [src, kind]));
  await Promise.all([loadToPlay(), ...[...files].map(([src, kind]) => preloadAsset(src, kind))]);
}

/** Fetches all that a path, a key or a wildcard stands for. */
export async function preloadAsset(name: string, kind: EffectFile["kind"]): Promise<void> {
  const load = async (src: string) =>
    kind === "audio" ? isAudioLocked() || loadSound(src) : isVideoPath(src) ? preloadVideo(src) : loadFrames(src);
  await Promise.all((await filesOf(name)).map(load));
}

/** Whether an effect plays until it is stopped. */
export function isEndless(data: EffectData, references: References = {}): boolean {
  const listed = data.timeline?.map((entry) => (isObject(entry) ? entry.component : entry)) ?? [];
  return Object.entries(withKnownValues(data, references).components).some(
    ([name, component]) => (!listed.length || listed.includes(name)) && findComponent(component.type)?.isEndless(component),
  );
}
