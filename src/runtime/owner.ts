import { logError } from "../host/log";
import { text } from "../host/text";

/** Anything that holds a part of the canvas or is loading in order to. */
export interface Running {
  /** Ends at once, frees everything and settles its promises. */
  tearDown(): void;
}

const running = new Set<Running>();

export function own(thing: Running): void {
  running.add(thing);
}

export function disown(thing: Running): void {
  running.delete(thing);
}

export function runningCount(): number {
  return running.size;
}

/** Ends everything on this client, oldest first: an effect ends before the generators that it started. */
export function tearDownAll(): void {
  for (const thing of [...running]) {
    if (!running.delete(thing)) continue;
    try {
      thing.tearDown();
    } catch (error) {
      logError(text("Errors.TaskFailed"), error);
    }
  }
}
