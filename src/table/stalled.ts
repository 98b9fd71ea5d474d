import { logError } from "../host/log";
import { Setting } from "../host/settings";
import { text } from "../host/text";
import type { Entry } from "./entry";

const MOST_REMEMBERED = 200;

/** Ids with a space between them: of the lasting effects that have stalled this device, and of the one that is starting now. */
const stalled = new Setting("stalledEffects", { scope: "client", default: "" });
let starting = "";

function store(ids: string[]): void {
  stalled.set(ids.slice(-MOST_REMEMBERED).join(" ").trim()).catch((error) => logError(text("Errors.TaskFailed"), error));
}

function known(): string[] {
  return stalled.value.split(" ").filter((id) => id !== starting);
}

export function hasStalled({ id, persist }: Entry): boolean {
  return persist && known().includes(id);
}

export function rememberStall({ id, persist }: Entry): void {
  if (!persist) return;
  const ids = [...known(), id];
  starting = "";
  store(ids);
}

/** Takes an effect for stalled until its start returns, as a user may well close a frozen tab before then. */
export function watchStart({ id, persist, local }: Entry): void {
  if (!persist || local) return;
  store([...known(), id]);
  starting = id;
  queueMicrotask(() => {
    if (starting !== id) return;
    store(known());
    starting = "";
  });
}
