import { deepClone, mergeObject, randomID, type Data } from "../../common/objects";
import { RegionBehaviorConfig } from "../applications/behavior-config";
import type { RegionBehaviorType, RegionEvent } from "../data/region-behavior-type";
import type { RegionDocument } from "./region";

export type BehaviorAction = "create" | "update" | "delete";

export function behaviorSource(data: Data): Data {
  return { name: "", type: "", system: {}, disabled: false, flags: {}, ...data, _id: data._id ?? randomID() };
}

/** A package's type counts only where its manifest declares it. */
function modelOf(type: string): typeof RegionBehaviorType | undefined {
  const [id, name] = type.split(".");
  const { documentTypes } = (game.modules.get(id) ?? {}) as { documentTypes?: { RegionBehavior?: Data } };
  if (name && !documentTypes?.RegionBehavior?.[name])
    throw new Error(`"${type}" is not a valid type for the RegionBehavior Document class`);
  return CONFIG.RegionBehavior.dataModels[type];
}

/** It is stored in its Region's data, and has hooks of its own. */
export class RegionBehavior {
  readonly documentName = "RegionBehavior";
  declare readonly _id: string;
  declare name: string;
  declare type: string;
  declare system: Data | RegionBehaviorType;
  declare disabled: boolean;

  constructor(
    private readonly source: Data,
    readonly parent: RegionDocument,
  ) {
    Object.assign(this, deepClone(source));
    const Model = modelOf(this.type);
    if (Model) this.system = new Model(source.system as Data, { parent: this });
  }

  get sheet(): RegionBehaviorConfig {
    return new RegionBehaviorConfig(this);
  }

  handleEvent(event: RegionEvent): void {
    if (!this.disabled) modelOf(this.type)?.events[event.name]?.call(this.system, event);
  }

  get id(): string {
    return this._id;
  }

  get uuid(): string {
    return `${this.parent.uuid}.RegionBehavior.${this.id}`;
  }

  get region(): RegionDocument {
    return this.parent;
  }

  toObject(): Data {
    return deepClone(this.source);
  }

  async update(changes: Data): Promise<this> {
    const changed = mergeObject(this.toObject(), changes) as Data;
    await this.parent.writeBehaviors("update", [changed]);
    return this;
  }

  async delete(): Promise<this> {
    await this.parent.writeBehaviors("delete", [this.source]);
    return this;
  }
}
