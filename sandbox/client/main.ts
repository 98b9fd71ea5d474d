import { defineInputs } from "./applications/inputs";
import { registerHelpers } from "./applications/templates";
import { soundLog } from "./audio/sound";
import { Canvas } from "./canvas/board";
import { step } from "./canvas/clock";
import { extendShapes } from "./canvas/pixi-extensions";
import { createConfig } from "./config";
import { Game } from "./game/game";
import { start } from "./game/start";
import { createUi } from "./game/ui";
import { globals } from "./namespaces";
import { extendMath } from "./utils";

extendMath();
extendShapes();
defineInputs();
registerHelpers();
Object.assign(globalThis, globals, { CONFIG: createConfig(), ui: createUi(), canvas: new Canvas(), game: new Game() });

const ready = start();
ready.catch((error: Error) => ui.notifications.error(error, { permanent: true }));

Object.assign(globalThis, { sandbox: { ready, step, sounds: soundLog } });
