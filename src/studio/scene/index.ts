// What dresses a scene. It is a script of its own, fetched on first use.
export { clearLasting } from "./edits";
export { extendHud } from "./hud";
export { showPlaced, useTool } from "./tool";
export { showWeather } from "./weather";
