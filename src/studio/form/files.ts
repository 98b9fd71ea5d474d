import { browseFiles } from "../../host/dialogs";
import { BUILT_IN_TEXTURES } from "../../library/textures";
import { act } from "../act";
import { icon, select, tool, type InputEvent } from "../controls";
import { h, type Child } from "../dom";
import { texturePicture } from "../pictures";
import { t, wordFor } from "../words";
import { labelled, remembered, shown, type Field } from "./field";
import { keyControls } from "./keys";

/** A built-in texture from a list, or an asset by its key, or a file by its path or from Foundry's file browser. */
export function fileControls(field: Field, kind: "texture" | "audio"): Child {
  const { label, set } = field;
  const value = shown(field);
  const path = typeof value === "string" ? value : "";
  const names = BUILT_IN_TEXTURES.map((name) => `vfx:${name}`);
  const isBuiltIn = names.includes(path);
  const options = names.map((name): [string, string] => [name, wordFor("Choices", name.replace("vfx:", ""))]);
  const onchange = ({ target }: InputEvent) => set(target.value.trim() || undefined);
  // The browser stays open while other options are edited, so the choice goes to the field as it is by then.
  const [, rememberSetter] = remembered(field, "setter", set);
  rememberSetter(set);
  const browse = () =>
    browseFiles(kind, isBuiltIn ? "" : path, (picked) => act(() => remembered(field, "setter", set)[0](picked)));
  const [isOpen, setOpen] = remembered(field, "pictures", false);
  const choices = () =>
    BUILT_IN_TEXTURES.map((name, index) => {
      const [choice, title] = options[index];
      const props = { type: "button", tabindex: -1, title, "aria-label": title, "aria-pressed": choice === path };
      return h("button.tile", { ...props, onclick: () => set(choice) }, texturePicture(name));
    });
  const opener = {
    type: "button",
    title: t("Form.Pictures", { label }),
    "aria-expanded": isOpen,
    onclick: () => setOpen(!isOpen),
  };
  const keys = keyControls(field, kind, path);
  return [
    kind === "texture" && h("button.tile", opener, isBuiltIn ? texturePicture(path.replace("vfx:", "")) : icon("image")),
    kind === "texture" &&
      select(
        [["", t("Form.OwnFile")], ...options],
        isBuiltIn ? path : "",
        set,
        isBuiltIn ? labelled(field) : { "aria-label": label },
      ),
    !isBuiltIn && h("input", { type: "text", value: path, placeholder: t("Form.Path"), onchange, ...labelled(field) }),
    tool(t("Form.Browse", { label }), "folder-open", browse),
    keys.opener,
    isOpen && h(".pictures", {}, choices()),
    keys.panel,
  ];
}
