import { canvasRenderer } from "../host/canvas";
import { logError } from "../host/log";
import { onHook } from "../host/module";
import { text } from "../host/text";
import { VFXError } from "../schema/error";

const neededToPlay: Lazy<unknown>[] = [];
let wasAsked = false;
let arrive: () => void;
const arrived = new Promise<void>((resolve) => (arrive = resolve));

/** A script that is not loaded at start. */
export class Lazy<Module> {
  /** Undefined until it has arrived. */
  loaded?: Module;
  #loading?: Promise<Module>;

  constructor(private readonly fetch: () => Promise<Module>) {}

  /** One that every component waits for before it loads. It is fetched ahead, just after Foundry is ready. */
  static toPlay<Module>(fetch: () => Promise<Module>): Lazy<Module> {
    const lazy = new Lazy(fetch);
    neededToPlay.push(lazy);
    return lazy;
  }

  get now(): Module {
    if (!this.loaded) throw new VFXError(text("Errors.NotLoaded"));
    return this.loaded;
  }

  load(): Promise<Module> {
    return (this.#loading ??= this.fetch().then(
      (module) => (this.loaded = module),
      (cause: unknown) => {
        this.#loading = undefined;
        throw new VFXError(text("Errors.NotLoaded"), { cause });
      },
    ));
  }
}

export function isReadyToPlay(): boolean {
  for (let index = 0; index < neededToPlay.length; index++) if (!neededToPlay[index].loaded) return false;
  return true;
}

export async function loadToPlay(): Promise<void> {
  await Promise.all(neededToPlay.map((lazy) => lazy.load()));
  arrive();
}

/** For code that has nobody to report to: a failure is logged once, and then this never resolves. */
export function whenReadyToPlay(): Promise<void> {
  if (!wasAsked) loadToPlay().catch((error) => logError(text("Errors.TaskFailed"), error));
  wasAsked = true;
  return arrived;
}

/** Resolves once all that effects need is there, without asking for it. */
export function whenArrived(): Promise<void> {
  return arrived;
}

/** Runs just after Foundry is ready, on a client that has a canvas. Until then the network is Foundry's. */
export function afterStart(fetch: () => unknown): void {
  onHook("ready", () => canvasRenderer() && setTimeout(fetch));
}
