import { element } from "./element";
import { FilePicker } from "./file-picker";

/** Foundry's compound inputs are form fields themselves, and announce a value once it is committed. */
abstract class CompoundInput extends HTMLElement {
  static readonly formAssociated = true;
  #inputs: HTMLInputElement[] = [];

  get name(): string {
    return this.getAttribute("name") ?? "";
  }

  set name(name: string) {
    this.setAttribute("name", name);
  }

  get value(): string | number {
    const text = this.getAttribute("value") ?? "";
    return this.localName === "range-picker" ? Number(text) : text;
  }

  set value(value: string | number) {
    this.setAttribute("value", String(value));
    this.#show();
    for (const type of ["input", "change"]) this.dispatchEvent(new Event(type, { bubbles: true }));
  }

  connectedCallback(): void {
    this.replaceChildren(...this.build());
    this.#inputs = [...this.querySelectorAll("input")];
    for (const input of this.#inputs)
      input.addEventListener("change", (event) => {
        event.stopPropagation();
        this.value = input.value;
      });
    this.#show();
  }

  protected abstract build(): HTMLElement[];

  #show(): void {
    for (const input of this.#inputs) input.value = String(this.value || input.type !== "color" ? this.value : "#000000");
  }
}

class RangePicker extends CompoundInput {
  protected build(): HTMLElement[] {
    const limits = Object.fromEntries(["min", "max", "step"].map((name) => [name, this.getAttribute(name) ?? undefined]));
    return ["range", "number"].map((type) => element("input", { type, ...limits }));
  }
}

class ColorPicker extends CompoundInput {
  protected build(): HTMLElement[] {
    return ["text", "color"].map((type) => element("input", { type }));
  }
}

class FileInput extends CompoundInput {
  protected build(): HTMLElement[] {
    const browse = element("button", { type: "button", class: "icon fa-solid fa-file-import", "aria-label": "Browse Files" });
    const callback = (path: string) => (this.value = path);
    browse.onclick = () => new FilePicker({ type: this.getAttribute("type"), current: this.value, callback }).browse();
    return [element("input", { type: "text" }), browse];
  }
}

export function defineInputs(): void {
  customElements.define("range-picker", RangePicker);
  customElements.define("color-picker", ColorPicker);
  customElements.define("file-picker", FileInput);
}
