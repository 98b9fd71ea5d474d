import { logError } from "../host/log";
import { text } from "../host/text";

/** Anything that holds a part of the canvas or is loading in order to. */
export interface Running {
  /** Ends at once, frees everything and settles its promises. */
  tearDown(): void;
  /** Whether it belongs to the scene, like a lasting effect, so that `tearDownPassing` leaves it. */
  readonly isSpared?: boolean;
}

const running = new Set<Running>();
let teardowns = 0;

export function own(thing: Running): void {
  running.add(thing);
}

export function disown(thing: Running): void {
  running.delete(thing);
}

/** Rises with each scene change, so that what was idle at the time can tell that its scene is gone. */
export function teardownCount(): number {
  return teardowns;
}

export function runningCount(): number {
  return running.size;
}

/** Ends everything on this client, oldest first: an effect ends before the generators that it started. */
export function tearDownAll(): void {
  teardowns++;
  tearDownEach(running);
}

export function tearDownPassing(): void {
  tearDownEach([...running].filter(({ isSpared }) => !isSpared));
}

export function tearDownEach(things: Iterable<Running>): void {
  for (const thing of [...things]) {
    if (!running.delete(thing)) continue;
    try {
      thing.tearDown();
    } catch (error) {
      logError(text("Errors.TaskFailed"), error);
    }
  }
}
