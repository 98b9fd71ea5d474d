import { expandObject, type Data } from "../../common/objects";
import { RegionBehaviorType } from "../data/region-behavior-type";
import type { RegionBehavior } from "../documents/region-behavior";
import { ConfigForm, formGroup } from "./config-form";
import type { FormDataExtended } from "./form-data";

/** A behaviour's sheet. As in Foundry, it is made from the fields of the behaviour's type. */
export class RegionBehaviorConfig extends ConfigForm {
  static override DEFAULT_OPTIONS: Data = {
    id: "behavior-config",
    window: { title: "Region Behavior", icon: "fa-solid fa-child-reaching" },
    form: {
      handler(this: RegionBehaviorConfig, _event: Event, _form: HTMLFormElement, data: FormDataExtended) {
        return this.behavior.update(expandObject(data.object));
      },
    },
  };

  constructor(readonly behavior: RegionBehavior) {
    super();
  }

  protected override async _renderHTML(): Promise<HTMLElement[]> {
    const { system } = this.behavior;
    if (!(system instanceof RegionBehaviorType)) return [];
    const [prefix] = (system.constructor as typeof RegionBehaviorType).LOCALIZATION_PREFIXES;
    return system.schema.entries().map(([key, field]) => {
      const input = field.toInput({ name: `system.${key}`, value: system._source[key] });
      return formGroup(`${prefix}.FIELDS.${key}.label`, input, `${prefix}.FIELDS.${key}.hint`);
    });
  }
}
