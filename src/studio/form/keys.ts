import { isKey, isVideoPath } from "../../runtime/asset-names";
import { aboutUnknownKey, findEntries, packNames } from "../../runtime/database";
import type { AssetEntry } from "../../runtime/database-entry";
import { hint, tool, type InputEvent } from "../controls";
import { h, type Child } from "../dom";
import { t } from "../words";
import { remembered, type Field } from "./field";

type Kind = "texture" | "audio";

const MOST_SHOWN = 40;
const SOUND = /\.(aac|flac|m4a|mp3|oga|ogg|opus|wav)$/i;

/** The keys that hold every word, in any order. Those of sounds are told by their files. */
function search(words: string, kind: Kind): string[] {
  const wanted = words.toLowerCase().split(/[\s._]+/);
  const holdsAll = ({ dbPath }: AssetEntry) => wanted.every((word) => dbPath.toLowerCase().includes(word));
  const entries = packNames().flatMap(findEntries).filter(holdsAll);
  return entries.filter((entry) => SOUND.test(entry.filesAt()[0]) === (kind === "audio")).map(({ dbPath }) => dbPath);
}

function preview(key: string, kind: Kind): Child {
  let [src] = findEntries(key)[0]?.filesAt() ?? [];
  if (src && isKey(src)) [src] = findEntries(src)[0]?.filesAt() ?? [];
  if (!src) return hint(aboutUnknownKey(key));
  const props = { key: src, src, "aria-label": t("Form.Preview", { key }) };
  if (kind === "audio") return h("audio.preview", { ...props, controls: true, preload: "none" });
  if (!isVideoPath(src)) return h("img.preview", { ...props, alt: "" });
  // The attribute `muted` counts only in parsed markup.
  const onloadeddata = ({ target }: Event) => {
    if (target instanceof HTMLVideoElement)
      Object.assign(target, { muted: true })
        .play()
        .catch(() => undefined);
  };
  return h("video.preview", { ...props, loop: true, playsinline: true, preload: "auto", onloadeddata });
}

/** A search among the keys of the registered packs, with a preview of the key that is chosen or pointed at. */
export function keyControls(field: Field, kind: Kind, value: string): { opener: Child; panel: Child } {
  const [isOpen, setOpen] = remembered(field, "keys", false);
  const [words, setWords] = remembered(field, "words", "");
  const [pointed, point] = remembered(field, "pointed", "");
  const label = t("Form.SearchKeys", { label: field.label });
  const opener = packNames().length > 0 && tool(label, "magnifying-glass", () => setOpen(!isOpen), { "aria-expanded": isOpen });
  if (!isOpen) return { opener, panel: isKey(value) && !findEntries(value).length && h(".keys", {}, preview(value, kind)) };
  const found = search(words, kind);
  const choices = found.slice(0, MOST_SHOWN).map((key) => {
    const [onclick, show] = [() => field.set(key), () => point(key)];
    return h("button", { type: "button", "aria-pressed": key === value, onclick, onpointerenter: show, onfocus: show }, key);
  });
  const shown = found.includes(pointed) ? pointed : value;
  const oninput = ({ target }: InputEvent) => setWords(target.value);
  const panel = h(
    ".keys",
    {},
    h("input", { type: "search", value: words, placeholder: t("Form.KeyWords"), "aria-label": label, oninput }),
    h(".found", { onpointerleave: () => point("") }, choices),
    hint(t(found.length > MOST_SHOWN ? "Form.SomeKeys" : "Form.AllKeys", { shown: MOST_SHOWN, count: found.length })),
    isKey(shown) && preview(shown, kind),
  );
  return { opener, panel };
}
