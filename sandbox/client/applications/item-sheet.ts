import type { Data } from "../../common/objects";
import type { Item } from "../documents/actor";
import { ApplicationV2 } from "./application";
import { element } from "./element";

/** Shows an item's data. It is here for its header, to which modules add buttons. */
export class ItemSheetV2 extends ApplicationV2 {
  static override DEFAULT_OPTIONS: Data = { position: { width: 360, height: 260 } };

  constructor(readonly document: Item) {
    super({ window: { title: document.name } });
  }

  protected override async _renderHTML(): Promise<HTMLElement> {
    return element("pre", { style: "overflow: auto" }, JSON.stringify(this.document._source.system, null, 2));
  }

  protected override _replaceHTML(data: HTMLElement, content: HTMLElement): void {
    content.replaceChildren(data);
  }
}
