import type { Data } from "../../common/objects";

/** `object` holds a form's values by their flat names, as numbers and booleans where the input says so. */
export class FormDataExtended extends FormData {
  readonly object: Data = {};

  constructor(form: HTMLFormElement) {
    super(form);
    for (const field of form.elements as Iterable<HTMLInputElement>) {
      const { name, type, value, checked } = field;
      if (!name || field.matches("button, fieldset, :disabled") || (type === "radio" && !checked)) continue;
      const isNumber = type === "number" || type === "range" || field.dataset.dtype === "Number";
      this.object[name] = type === "checkbox" ? checked : !isNumber ? value : value === "" ? null : Number(value);
    }
  }
}
