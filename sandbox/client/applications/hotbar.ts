import { element } from "./element";

/** Shows the slots that hold a macro. */
export class Hotbar {
  async render(): Promise<this> {
    const slots = Object.entries(game.user.hotbar).flatMap(([slot, id]) => {
      const macro = game.macros.get(id ?? "");
      if (!macro) return [];
      const attributes = {
        type: "button",
        class: "slot ui-control",
        title: macro.name,
        "aria-label": macro.name,
        "data-slot": slot,
      };
      const button = element(
        "button",
        attributes,
        element("img", { src: macro.img, alt: "" }),
        element("span", { class: "key" }, slot),
      );
      button.onclick = () => macro.execute();
      return button;
    });
    document.getElementById("hotbar")!.replaceChildren(...slots);
    return this;
  }
}
