import { deepClone, mergeObject, randomID, type Data } from "../../common/objects";
import type { RegionDocument } from "./region";

export type BehaviorAction = "create" | "update" | "delete";

export function behaviorSource(data: Data): Data {
  return { name: "", type: "", system: {}, disabled: false, flags: {}, ...data, _id: data._id ?? randomID() };
}

/** It is stored in its Region's data, and has hooks of its own. */
export class RegionBehavior {
  readonly documentName = "RegionBehavior";
  declare readonly _id: string;
  declare name: string;
  declare type: string;
  declare system: Data;
  declare disabled: boolean;

  constructor(
    private readonly source: Data,
    readonly parent: RegionDocument,
  ) {
    Object.assign(this, deepClone(source));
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
