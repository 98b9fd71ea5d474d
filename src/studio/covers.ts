import { effectFiles, type EffectData } from "../effects";
import { MODULE_ID } from "../host/module";
import { uploadToWorld } from "../host/uploads";
import { findEffect, presets } from "../library";
import { PRESET_GROUPS } from "../library/presets";
import { savedNames } from "../library/saved";
import { h, type View } from "./dom";
import { toHex } from "./form/colors";
import { mainTexture, texturePicture, tintedFile } from "./pictures";
import type { Show } from "./stage";

const IMAGE_FILE = /^(?!data:|blob:)[^#]+\.(avif|gif|jpe?g|png|svg|webp)$/i;

const photographed = () => Object.values(PRESET_GROUPS).flat();
const hasPhoto = (name: string) => !savedNames().includes(name) && photographed().includes(name);
const photoOf = (preset: string) => `modules/${MODULE_ID}/styles/presets/${preset}.webp`;

/** A preset's photograph; for any other effect, the texture that it uses most. */
export function coverOf(name: string): View {
  if (hasPhoto(name)) return h("img", { src: photoOf(name), alt: "", draggable: "false" });
  const effect = findEffect(name) as EffectData | undefined;
  return texturePicture(mainTexture(effect) ?? "star", toHex(effect?.defaults?.color));
}

/** The path of a picture for an effect's macro. Foundry takes only files, so a drawn one is uploaded where the user may. */
export async function iconOf({ name, effect, settings }: Show): Promise<string> {
  if (hasPhoto(name)) return photoOf(name);
  const own = effectFiles(effect, settings).find(({ src }) => IMAGE_FILE.test(src));
  if (own) return own.src;
  const texture = mainTexture(effect) ?? "star";
  const uploaded = await uploadToWorld(await tintedFile(texture, toHex(settings?.color ?? effect.defaults?.color)));
  return uploaded ?? photoOf(photographed().find((preset) => mainTexture(presets[preset]) === texture) ?? "sparks");
}
