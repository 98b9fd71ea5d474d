import type { Canvas } from "./canvas/board";
import type { createConfig } from "./config";
import type { Game } from "./game/game";
import type { createUi } from "./game/ui";

// The sandbox's parts find each other through the same globals that a module uses.
declare global {
  var game: Game;
  var canvas: Canvas;
  var CONFIG: ReturnType<typeof createConfig>;
  var ui: ReturnType<typeof createUi>;
  /** Set by a test before the page loads; runs where an earlier module's script would. */
  var sandboxBeforeModule: (() => unknown) | undefined;
}
