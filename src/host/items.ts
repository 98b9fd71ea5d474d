import { isObject } from "../math/objects";
import { MODULE_ID, onHook } from "./module";

export interface Item {
  uuid: string;
  name: string;
  documentName: string;
  update(changes: object): Promise<unknown>;
}

interface Sheet {
  document?: Item;
}

/** Adds a button to the header of the item sheets that `isWanted` picks. `label` is a key below `VFXTOOLKIT`. */
export function addItemButton(label: string, icon: string, isWanted: () => boolean, press: (item: Item) => void): void {
  const add = ({ document: item }: Sheet, buttons: object[]) => {
    if (item?.documentName !== "Item" || !isWanted()) return;
    const name = `${MODULE_ID}-item`;
    if (buttons.some((button) => isObject(button) && button.action === name)) return;
    const onClick = () => press(item);
    buttons.unshift({ action: name, class: name, label: `VFXTOOLKIT.${label}`, icon, onClick, onclick: onClick });
  };
  // The second is for sheets on Foundry's older Application, such as pf2e's.
  for (const hook of ["getHeaderControlsApplicationV2", "getItemSheetHeaderButtons"]) onHook(hook, add);
}

/** A flag of this module, on a document or on plain data. */
export function readFlag(document: unknown, key: string): unknown {
  const flags = isObject(document) && isObject(document.flags) ? document.flags[MODULE_ID] : undefined;
  return isObject(flags) ? flags[key] : undefined;
}

export async function writeFlag(item: Item, key: string, value: object): Promise<void> {
  await item.update({ flags: { [MODULE_ID]: { [key]: value } } });
}
